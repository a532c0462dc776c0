/* 64-bit FNV-1a digests, the same on every machine. They catch accidents, not forgeries. Files keep
 * them, so what goes into one may never change within a version of its format. */
#ifndef VERIFY_DIGEST_H
#define VERIFY_DIGEST_H

#include "graph/graph.h"

#define EMPTY_DIGEST UINT64_C(0xcbf29ce484222325)

static inline void digest_byte(uint64_t *digest, uint8_t byte)
{
    *digest = (*digest ^ byte) * UINT64_C(0x100000001b3);
}

/* As eight bytes, the lowest first. */
static inline void digest_number(uint64_t *digest, uint64_t number)
{
    for (uint32_t shift = 0; shift < 64; shift += 8) {
        digest_byte(digest, (uint8_t)(number >> shift));
    }
}

/* With its final zero. NULL counts as empty. */
static inline void digest_text(uint64_t *digest, const char *text)
{
    for (const char *at = text; at != NULL && *at != '\0'; at++) {
        digest_byte(digest, (uint8_t)*at);
    }
    digest_byte(digest, 0);
}

/* The edges with their directions and capacities; not the terminals or the embedding. */
static inline void digest_edges(uint64_t *digest, const struct graph *graph)
{
    digest_number(digest, graph->vertex_count);
    digest_number(digest, graph->edge_count);
    digest_number(digest, graph->directed);
    digest_number(digest, graph->decimals);
    for (edge e = 0; e < graph->edge_count; e++) {
        digest_number(digest, graph->tail[dart_of(e)]);
        digest_number(digest, head_of(graph, dart_of(e)));
        digest_number(digest, (uint64_t)capacity_of(graph, e));
    }
}

/* All that a method is given. */
static inline void digest_instance(uint64_t *digest, const struct graph *graph)
{
    digest_edges(digest, graph);
    digest_number(digest, graph->source);
    digest_number(digest, graph->sink);
    for (dart d = 0; graph->next != NULL && d < dart_count(graph); d++) {
        digest_number(digest, graph->next[d]);
    }
}

#endif
