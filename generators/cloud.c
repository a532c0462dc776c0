#include "generators/cloud.h"

#include "base/random.h"

/* Point i of the sequence that `random` continues: first the rims, if any. */
static struct spot draw_spot(const struct cloud *cloud, uint32_t i, struct random *random)
{
    const uint32_t height = cloud->rows * CELL;
    if (cloud->wrapped && i < 2 * cloud->columns) {
        return (struct spot){(int32_t)(i / 2 * CELL), (int32_t)(i % 2 * (height - 1))};
    }
    const uint32_t x = random_below(random, cloud->columns * CELL);
    const uint32_t y = 1 + random_below(random, height - 2);
    return (struct spot){(int32_t)x, (int32_t)y};
}

static uint32_t cell_of(const struct cloud *cloud, struct spot spot)
{
    return (uint32_t)spot.y / CELL * cloud->columns + (uint32_t)spot.x / CELL;
}

static bool precedes(struct spot a, struct spot b)
{
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/* Adds a point to the last cell, which begins at `first`, unless it is there already. */
static void insert_spot(struct cloud *cloud, uint32_t first, struct spot spot)
{
    uint32_t place = first;
    while (place < cloud->count && precedes(cloud->spots[place], spot)) {
        place++;
    }
    if (place < cloud->count && !precedes(spot, cloud->spots[place])) {
        return;
    }
    for (uint32_t i = cloud->count++; i > place; i--) {
        cloud->spots[i] = cloud->spots[i - 1];
    }
    cloud->spots[place] = spot;
}

enum status cloud_scatter(struct cloud *cloud, uint32_t count, uint64_t seed,
                          struct workspace *workspace, struct error *error)
{
    const uint32_t cells = cloud->columns * cloud->rows;
    const uint32_t total = count + (cloud->wrapped ? 2 * cloud->columns : 0);
    uint32_t *start = TAKE_ZEROED(workspace, uint32_t, (size_t)cells + 1);
    cloud->spots = TAKE(workspace, struct spot, total);
    cloud->cell_start = start;
    TRY(workspace_check(workspace, error));

    /* A counting sort by cell, which draws the same points twice in place of storing them. */
    struct random random = {seed};
    for (uint32_t i = 0; i < total; i++) {
        start[cell_of(cloud, draw_spot(cloud, i, &random))]++;
    }
    for (uint32_t cell = 0; cell < cells; cell++) {
        start[cell + 1] += start[cell];
    }
    random = (struct random){seed};
    for (uint32_t i = 0; i < total; i++) {
        const struct spot spot = draw_spot(cloud, i, &random);
        cloud->spots[--start[cell_of(cloud, spot)]] = spot;
    }

    cloud->count = 0;
    for (uint32_t cell = 0; cell < cells; cell++) {
        const uint32_t unsorted = start[cell];
        start[cell] = cloud->count;
        for (uint32_t i = unsorted; i < start[cell + 1]; i++) {
            insert_spot(cloud, start[cell], cloud->spots[i]);
        }
    }
    start[cells] = cloud->count;
    return STATUS_OK;
}
