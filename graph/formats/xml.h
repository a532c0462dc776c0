/* XML through expat, within the limits on nesting and size, and without entities. */
#ifndef GRAPH_FORMATS_XML_H
#define GRAPH_FORMATS_XML_H

#include "graph/formats/reading.h"

/* Names come without their prefix, and attributes as names and values in turn, ending with NULL. */
struct xml_client {
    const char *root; /* the name that the outermost element must have */
    enum status (*open)(void *context, struct span name, const char **attributes);
    enum status (*close)(void *context, struct span name);
    void *context;
    struct buffer *text; /* `open` may set it, to collect the text up to the next tag */
};

/* Parses the rest of the input, and keeps its line number up to date. */
enum status xml_parse(struct reading *reading, struct xml_client *client);

#endif
