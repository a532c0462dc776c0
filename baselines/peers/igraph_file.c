/* What a user of igraph would run: its own reader on an edge list, then one max flow.
 *
 *     igraph-file EDGES SOURCE SINK
 *
 * Vertices are numbers from 0. igraph's default error handler ends the program. */
#include <errno.h>
#include <igraph.h>
#include <stdlib.h>
#include <string.h>

#include "baselines/peers/peer.h"

static igraph_integer_t vertex_from(const char *text)
{
    char *end = NULL;
    const igraph_integer_t v = strtoll(text, &end, 10);
    if (end == text || *end != '\0') {
        peer_fail("not a vertex's number", text);
    }
    return v;
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        peer_fail("the arguments are EDGES SOURCE SINK", "usage");
    }
    FILE *in = fopen(argv[1], "r");
    if (in == NULL) {
        peer_fail(strerror(errno), argv[1]);
    }
    igraph_t graph;
    igraph_real_t value = 0;
    igraph_read_graph_edgelist(&graph, in, 0, IGRAPH_UNDIRECTED);
    fclose(in);
    igraph_maxflow_value(&graph, &value, vertex_from(argv[2]), vertex_from(argv[3]), NULL, NULL);
    igraph_destroy(&graph);
    printf("%.0f\n", value);
    return 0;
}
