/* The Delaunay triangles of a cloud, from qhull, one tile at a time.
 *
 * Small tiles keep qhull in the cache and its numbers short, and let a cylinder wrap. A triangle
 * belongs to the tile that holds the centre of its circle, which is decided exactly, and qhull sees
 * the tile's points and a margin. That is enough unless a quarter disc as wide as the margin holds
 * no point, which has a chance of about e^-38. The circles centred outside a rectangle belong to
 * one more run, over the points near its sides. */
#include <libqhull_r/libqhull_r.h>
#include <stdio.h>

#include "base/parallel.h"
#include "generators/cloud.h"

enum {
    TILE = 96, /* in cells, as is the margin */
    MARGIN = 7,
    FEW_TILES = 4, /* not worth starting threads for */
    FAR = 1 << 22, /* more cells than any cloud has in a row */
};

/* Columns left .. right - 1 of the rows bottom .. top - 1. */
struct box {
    int32_t left;
    int32_t right;
    int32_t bottom;
    int32_t top;
};

/* What all the runs of qhull share, and then the points of one. */
struct tiler {
    const struct cloud *cloud;
    triangle_function *report;
    void *context;
    FILE *messages; /* qhull insists on a stream for them */
    uint32_t count;
    vertex *vertices;
    struct spot *spots; /* unwrapped */
    coordT *coordinates;
};

static int32_t clamp(int32_t value, int32_t most)
{
    return value < 0 ? 0 : value > most ? most : value;
}

/* Adds a box's points to the run, or only counts them while it has no arrays. */
static void gather(struct tiler *tiler, struct box box)
{
    const struct cloud *cloud = tiler->cloud;
    const int32_t columns = (int32_t)cloud->columns;
    const int32_t left = cloud->wrapped ? box.left : clamp(box.left, columns);
    const int32_t right = cloud->wrapped ? box.right : clamp(box.right, columns);
    const int32_t top = clamp(box.top, (int32_t)cloud->rows);
    for (int32_t row = clamp(box.bottom, top); row < top; row++) {
        for (int32_t column = left; column < right; column++) {
            const int32_t shift = column < 0 ? -columns : column >= columns ? columns : 0;
            const uint32_t *start = &cloud->cell_start[row * columns + column - shift];
            for (vertex v = start[0]; v < start[1]; v++, tiler->count++) {
                if (tiler->vertices != NULL) {
                    tiler->vertices[tiler->count] = v;
                    tiler->spots[tiler->count] =
                        (struct spot){cloud->spots[v].x + shift * CELL, cloud->spots[v].y};
                }
            }
        }
    }
}

/* Whether origin + numerator / denominator lies in the cells from .. to - 1. */
static bool between(int32_t origin, wide numerator, wide denominator, int32_t from, int32_t to)
{
    return ((wide)from * CELL - origin) * denominator <= numerator &&
           numerator < ((wide)to * CELL - origin) * denominator;
}

/* For the anticlockwise triangle at, at + a, at + b. */
static bool centre_is_in(struct box box, struct spot at, struct spot a, struct spot b)
{
    const wide denominator = 2 * (wide)cross(a, b);
    const wide x = (wide)b.y * squared_length(a) - (wide)a.y * squared_length(b);
    const wide y = (wide)a.x * squared_length(b) - (wide)b.x * squared_length(a);
    return between(at.x, x, denominator, box.left, box.right) &&
           between(at.y, y, denominator, box.bottom, box.top);
}

static enum status offer_facet(const struct tiler *tiler, qhT *qh, const facetT *facet,
                               struct box box, bool inside, struct error *error)
{
    vertex corners[3];
    struct spot spots[3];
    for (size_t i = 0; i < 3; i++) {
        const vertexT *corner = facet->vertices->e[i].p;
        const uint32_t index = (uint32_t)qh_pointid(qh, corner->point);
        if (index >= tiler->count) {
            return STATUS_OK; /* qhull's own point at infinity */
        }
        corners[i] = tiler->vertices[index];
        spots[i] = tiler->spots[index];
    }
    const struct spot sides[2] = {{spots[1].x - spots[0].x, spots[1].y - spots[0].y},
                                  {spots[2].x - spots[0].x, spots[2].y - spots[0].y}};
    const int64_t area = cross(sides[0], sides[1]);
    const size_t turned = area < 0;
    if (area == 0 || centre_is_in(box, spots[0], sides[turned], sides[1 - turned]) != inside) {
        return STATUS_OK;
    }
    const vertex anticlockwise[3] = {corners[0], corners[1 + turned], corners[2 - turned]};
    return tiler->report(tiler->context, anticlockwise, error);
}

/* Triangulates the gathered points, and reports the triangles centred inside the box, or else
 * those outside it. */
static enum status run_qhull(const struct tiler *tiler, struct box box, bool inside,
                             struct error *error)
{
    const struct spot first = tiler->spots[0];
    const struct spot last = tiler->spots[tiler->count - 1];
    for (size_t i = 0; i < tiler->count; i++) {
        tiler->coordinates[2 * i] = tiler->spots[i].x - 0.5 * (first.x + last.x);
        tiler->coordinates[2 * i + 1] = tiler->spots[i].y - 0.5 * (first.y + last.y);
    }
    /* Delaunay, in triangles even where points share a circle, without the costly self-checks. */
    char options[] = "qhull d Qt Qbb Qz Q3 Q5 Q8 Pp";
    qhT state;
    qhT *qh = &state;
    qh_zero(qh, tiler->messages);
    const int code = qh_new_qhull(qh, 2, (int)tiler->count, tiler->coordinates, False, options,
                                  NULL, tiler->messages);
    enum status status =
        code == 0 ? STATUS_OK : FAIL(error, STATUS_LIMIT, "qhull failed with code %d", code);
    OMP(critical(reporting))
    for (const facetT *facet = qh->facet_list;
         status == STATUS_OK && facet != NULL && facet->next != NULL; facet = facet->next) {
        if (!facet->upperdelaunay) {
            status = offer_facet(tiler, qh, facet, box, inside, error);
        }
    }
    int leaked_blocks = 0;
    int leaked_bytes = 0;
    qh_freeqhull(qh, !qh_ALL);
    qh_memfreeshort(qh, &leaked_blocks, &leaked_bytes);
    return status;
}

static enum status run_on(struct tiler tiler, const struct box *seen, size_t seen_count,
                          struct box box, bool inside, struct error *error)
{
    for (size_t i = 0; i < seen_count; i++) {
        gather(&tiler, seen[i]);
    }
    struct workspace workspace = {0};
    tiler.coordinates = TAKE(&workspace, coordT, 2 * (size_t)tiler.count);
    tiler.vertices = TAKE(&workspace, vertex, tiler.count);
    tiler.spots = TAKE(&workspace, struct spot, tiler.count);
    enum status status = workspace_check(&workspace, error);
    if (status == STATUS_OK) {
        tiler.count = 0;
        for (size_t i = 0; i < seen_count; i++) {
            gather(&tiler, seen[i]);
        }
        status = run_qhull(&tiler, box, inside, error);
    }
    workspace_free(&workspace);
    return status;
}

static enum status run_sides(const struct tiler *tiler, struct error *error)
{
    const int32_t columns = (int32_t)tiler->cloud->columns;
    const int32_t rows = (int32_t)tiler->cloud->rows;
    const int32_t right = columns < 2 * MARGIN ? MARGIN : columns - MARGIN;
    const int32_t top = rows < 2 * MARGIN ? MARGIN : rows - MARGIN;
    const struct box sides[] = {{0, columns, 0, MARGIN},
                                {0, MARGIN, MARGIN, top},
                                {right, columns, MARGIN, top},
                                {0, columns, top, rows}};
    return run_on(*tiler, sides, 4, (struct box){0, columns, 0, rows}, false, error);
}

static enum status run_tile(const struct tiler *tiler, int32_t left, int32_t bottom,
                            struct error *error)
{
    const int32_t rows = (int32_t)tiler->cloud->rows;
    const int32_t right = clamp(left + TILE, (int32_t)tiler->cloud->columns);
    struct box tile = {left, right, bottom, clamp(bottom + TILE, rows)};
    const struct box seen = {left - MARGIN, right + MARGIN, bottom - MARGIN, tile.top + MARGIN};

    /* A circle centred beyond a rim can only reach in between two of the rim's points. */
    if (tiler->cloud->wrapped) {
        tile.bottom = bottom == 0 ? -FAR : bottom;
        tile.top = tile.top == rows ? FAR : tile.top;
    }
    return run_on(*tiler, &seen, 1, tile, true, error);
}

static enum status run_tiles(const struct tiler *tiler, struct error *error)
{
    const int32_t across = ((int32_t)tiler->cloud->columns + TILE - 1) / TILE;
    const int32_t count = across * (((int32_t)tiler->cloud->rows + TILE - 1) / TILE);
    enum status status = STATUS_OK;
    OMP(parallel for schedule(dynamic) if (count > FEW_TILES))
    for (int32_t i = 0; i < count; i++) {
        struct error own;
        const enum status outcome = run_tile(tiler, i % across * TILE, i / across * TILE, &own);
        if (outcome != STATUS_OK) {
            OMP(critical(reporting))
            status = FAIL(error, outcome, "%s", own.message);
        }
    }
#ifdef _OPENMP
    /* With idle threads left behind, a child that the caller forks would hang in OpenMP. */
    if (count > FEW_TILES) {
        omp_pause_resource_all(omp_pause_soft);
    }
#endif
    return status;
}

enum status cloud_triangles(const struct cloud *cloud, triangle_function *report, void *context,
                            struct error *error)
{
    const struct tiler tiler = {cloud, report, context, .messages = fopen("/dev/null", "w")};
    if (tiler.messages == NULL) {
        return FAIL(error, STATUS_LIMIT, "cannot open /dev/null for qhull's messages");
    }
    enum status status = run_tiles(&tiler, error);
    if (status == STATUS_OK && !cloud->wrapped) {
        status = run_sides(&tiler, error);
    }
    fclose(tiler.messages);
    return status;
}
