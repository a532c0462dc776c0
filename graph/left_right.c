/* The search of the left-right planarity test.
 *
 * The usual account searches twice: once for the low points, and again, in their order, for the
 * constraints. But a subtree's fringe does not depend on its siblings, and shows its low points by
 * itself. So one search is enough: on leaving a vertex, sort its arcs and merge their fringes.
 * Parallel edges are ordinary back edges, and loops have an empty fringe. */
#include "graph/left_right.h"

#include <string.h>

enum {
    SHORT_LIST = 32, /* longer ones are sorted by radix, which keeps the total linear */
    RADIX = 256,
};

struct site {
    uint32_t height; /* NONE until it is reached */
    dart darts;      /* the head of a list, through `next`, that ends with NONE */
};

/* An arc whose tail the search has not yet left. */
struct pending {
    struct arc arc;
    struct fringe fringe;
    uint32_t nesting; /* twice the height of its lowest return, plus 1 if it has higher ones */
};

/* A vertex on the current path, and where its part of the two stacks begins. */
struct frame {
    dart entered_by;
    uint32_t untried;
    uint32_t pending;
};

struct search {
    const vertex *tail;
    dart *next;
    struct workspace *workspace;
    struct error *error;
    struct site *sites;
    struct frame *frames; /* per height */
    dart *untried;        /* a stack of darts whose heads were unreached when last seen */
    struct pending *pending;
    struct arc *arcs;
    struct constraints constraints;
    uint32_t untried_count;
    uint32_t pending_count;
    uint32_t arc_count;
    uint32_t back_count;
};

static void insertion_sort(struct pending *list, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        const struct pending moved = list[i];
        uint32_t place = i;
        for (; place > 0 && list[place - 1].nesting > moved.nesting; place--) {
            list[place] = list[place - 1];
        }
        list[place] = moved;
    }
}

static void sort_by_byte(const struct pending *from, struct pending *to, uint32_t count,
                         uint32_t shift)
{
    uint32_t start[RADIX + 1] = {0};
    for (uint32_t i = 0; i < count; i++) {
        start[(from[i].nesting >> shift) % RADIX + 1]++;
    }
    for (uint32_t digit = 1; digit < RADIX; digit++) {
        start[digit] += start[digit - 1];
    }
    for (uint32_t i = 0; i < count; i++) {
        to[start[(from[i].nesting >> shift) % RADIX]++] = from[i];
    }
}

static enum status sort_by_nesting(struct search *search, struct pending *list, uint32_t count)
{
    if (count <= SHORT_LIST) {
        insertion_sort(list, count);
        return STATUS_OK;
    }
    const struct workspace_mark mark = workspace_mark(search->workspace);
    struct pending *spare = TAKE(search->workspace, struct pending, count);
    TRY(workspace_check(search->workspace, search->error));
    for (uint32_t shift = 0; shift < 32; shift += 16) {
        sort_by_byte(list, spare, count, shift);
        sort_by_byte(spare, list, count, shift + 8);
    }
    workspace_release(search->workspace, mark);
    return STATUS_OK;
}

/* Every neighbour that has been reached is an ancestor, so all of v's back edges show at once. */
static inline void enter(struct search *search, vertex v, dart entered_by, uint32_t height)
{
    search->frames[height] =
        (struct frame){entered_by, search->untried_count, search->pending_count};
    search->sites[v].height = height;
    for (dart d = search->sites[v].darts; d != NONE; d = search->next[d]) {
        const uint32_t target = search->sites[search->tail[reverse(d)]].height;
        if (target == NONE) {
            search->untried[search->untried_count++] = d;
        } else if (target < height && reverse(d) != entered_by) {
            const uint32_t back = search->back_count++;
            search->constraints.back_edges[back] = (struct back_edge){target, NOBODY, false};
            search->pending[search->pending_count++] =
                (struct pending){{d, back, NONE, NONE}, {back, NONE}, 2 * target};
        } else if (target == height && d < reverse(d)) {
            search->pending[search->pending_count++] =
                (struct pending){{d, NOBODY, NONE, NONE}, {NOBODY, NONE}, NONE};
        }
    }
}

/* Files the arcs of the vertex at `height`, and leaves in their place the tree edge into it. */
static inline enum status leave(struct search *search, uint32_t height)
{
    const struct frame *frame = &search->frames[height];
    struct pending *list = &search->pending[frame->pending];
    const uint32_t count = search->pending_count - frame->pending;
    TRY(sort_by_nesting(search, list, count));

    struct fringe fringe = count == 0 ? (struct fringe){NOBODY, NONE} : list[0].fringe;
    const uint32_t first = search->arc_count;
    for (uint32_t i = 0; i < count; i++) {
        search->arcs[first + i] = list[i].arc;
        if (i > 0 && list[i].fringe.lowest != NOBODY &&
            !fringe_merge(&search->constraints, &fringe, list[i].fringe)) {
            return FAIL(search->error, STATUS_DOMAIN, "the graph is not planar");
        }
    }
    search->arc_count += count;

    const uint32_t highest = fringe_trim(&search->constraints, &fringe, height - 1);
    const uint32_t nesting =
        highest == NOBODY ? NONE : (list[0].nesting & ~1U) + (fringe.top != NONE);
    list[0] = (struct pending){{frame->entered_by, highest, first, first + count}, fringe, nesting};
    search->pending_count = frame->pending + 1;
    return STATUS_OK;
}

/* Ends with one pending arc, which stands for an edge into the root. */
static enum status search_from(struct search *search, vertex root)
{
    uint32_t height = 0;
    search->pending_count = 0;
    search->arc_count = 0;
    search->back_count = 0;
    enter(search, root, NONE, height);
    for (;;) {
        if (search->untried_count > search->frames[height].untried) {
            const dart d = search->untried[--search->untried_count];
            const vertex head = search->tail[reverse(d)];
            if (search->sites[head].height == NONE) {
                enter(search, head, d, ++height);
            }
        } else {
            TRY(leave(search, height));
            if (height-- == 0) {
                return STATUS_OK;
            }
        }
    }
}

/* Makes a cycle of a list of darts. */
static void close_list(dart first, dart *next)
{
    dart last = first;
    while (next[last] != NONE) {
        last = next[last];
    }
    next[last] = first;
}

static enum status embed(const struct graph *graph, vertex root, struct search *search)
{
    struct workspace *workspace = search->workspace;
    const size_t n = graph->vertex_count;
    const size_t m = graph->edge_count;
    const size_t longest_path = n < m + 1 ? n : m + 1;
    search->sites = TAKE(workspace, struct site, n);
    search->frames = TAKE(workspace, struct frame, longest_path);
    search->untried = TAKE(workspace, dart, m);
    search->pending = TAKE(workspace, struct pending, m + 1);
    search->arcs = TAKE(workspace, struct arc, m);
    search->constraints.back_edges = TAKE(workspace, struct back_edge, m);
    search->constraints.pairs = TAKE(workspace, struct conflict_pair, m);
    struct open_vertex *path = TAKE(workspace, struct open_vertex, longest_path);
    TRY(workspace_check(workspace, search->error));

    struct site *sites = memset(search->sites, 0xff, n * sizeof *sites);
    for (dart d = 0; d < 2 * m; d++) {
        search->next[d] = sites[graph->tail[d]].darts;
        sites[graph->tail[d]].darts = d;
    }
    for (vertex v = 0; v < n; v++) {
        if ((root == NONE || v == root) && sites[v].height == NONE && sites[v].darts != NONE) {
            TRY(search_from(search, v));
            write_rotations(search->pending[0].arc, search->arcs, search->constraints.back_edges,
                            path, search->next);
        }
    }
    for (vertex v = 0; root != NONE && v < n; v++) {
        if (sites[v].height == NONE && sites[v].darts != NONE) {
            close_list(sites[v].darts, search->next);
        }
    }
    return STATUS_OK;
}

enum status left_right_embed(const struct graph *graph, vertex root, dart *next,
                             struct workspace *workspace, struct error *error)
{
    const struct workspace_mark mark = workspace_mark(workspace);
    struct search search = {.tail = graph->tail, .workspace = workspace, .error = error};
    search.next = next;
    search.constraints.spare_pair = NONE;
    const enum status status = embed(graph, root, &search);
    workspace_release(workspace, mark);
    return status;
}
