/* Which methods ought to accept an instance, worked out without asking them. */
#ifndef VERIFY_DOMAIN_H
#define VERIFY_DOMAIN_H

#include "solve/methods.h"

struct domain {
    const struct graph *graph;
    uint32_t wants;
    bool equal;  /* all capacities are */
    bool planar; /* the source's component is */
};

/* O(n + m). */
enum status domain_survey(const struct graph *graph, uint32_t wants, struct run *run,
                          struct domain *domain);

/* O(1), or O(n + m) for a method that needs both terminals on one face. */
enum status domain_admits(const struct domain *domain, const struct method *method, struct run *run,
                          bool *admitted);

/* Gives a graph that has no embedding one, if every component is planar. */
enum status embed_if_planar(struct graph *graph, struct run *run);

#endif
