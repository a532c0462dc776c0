/* Recognising a file's format by its content. */
#ifndef GRAPH_FORMATS_DETECT_H
#define GRAPH_FORMATS_DETECT_H

#include "graph/formats/reading.h"

/* Finds *format unless it is given, sets up the decoding of text, and consumes a title. */
enum status detect_format(struct reading *reading, const char *path, const struct format **format);

#endif
