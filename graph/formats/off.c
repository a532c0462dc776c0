/* Geomview's Object File Format: "OFF", the numbers of vertices, faces and edges, a line per
 * vertex, and a line per face that starts with its number of corners. Colours and normals are
 * ignored. */
#include "graph/formats/mesh.h"
#include "graph/formats/parsers.h"

/* Takes [ST][C][N]OFF, and leaves the line with the counts. ModelNet joins the two. */
static bool take_keyword(struct stream *stream, struct span *line)
{
    if (!stream_content(stream, "#", line)) {
        return false;
    }
    *line = span_before(*line, '#');
    take_prefix(line, "ST");
    take_prefix(line, "C");
    take_prefix(line, "N");
    return take_prefix(line, "OFF") && (!is_blank(*line) || stream_content(stream, "#", line));
}

bool recognise_off(struct sample *sample)
{
    struct stream lines = sample_lines(sample);
    struct span line;
    return take_keyword(&lines, &line) && take_two_counts(&line);
}

static enum status next_item(struct reading *reading, const char *items, uint64_t read,
                             uint64_t promised, struct span *line)
{
    if (!stream_content(&reading->stream, "#", line)) {
        return MALFORMED(reading,
                         "the file is truncated: it has %" PRIu64 " of the %" PRIu64
                         " %s that its header promises",
                         read, promised, items);
    }
    *line = span_before(*line, '#');
    return STATUS_OK;
}

static enum status read_face(struct reading *reading, struct span line)
{
    struct outline outline = {.first = NONE};
    uint64_t corners = 0;
    TRY(expect_count(reading, &line, "the face's number of corners", &corners));
    for (uint64_t i = 0; i < corners; i++) {
        vertex v = 0;
        TRY(expect_vertex(reading, &line, &v));
        TRY(mesh_add_corner(reading, &outline, v));
    }
    return corners > 2 ? mesh_close_face(reading, &outline) : STATUS_OK;
}

enum status read_off(struct reading *reading)
{
    struct span line;
    uint64_t vertex_count = 0;
    uint64_t face_count = 0;
    if (!take_keyword(&reading->stream, &line)) {
        return MALFORMED(reading, "expected 'OFF', then the numbers of vertices and faces");
    }
    TRY(expect_count(reading, &line, "the number of vertices", &vertex_count));
    TRY(expect_count(reading, &line, "the number of faces", &face_count));
    TRY(reading_promise(reading, vertex_count, 0));
    for (uint64_t i = 0; i < vertex_count; i++) {
        TRY(next_item(reading, "vertices", i, vertex_count, &line));
        TRY(mesh_add_point(reading, line));
    }
    for (uint64_t i = 0; i < face_count; i++) {
        TRY(next_item(reading, "faces", i, face_count, &line));
        TRY(read_face(reading, line));
    }
    if (stream_content(&reading->stream, "#", &line)) {
        return MALFORMED(reading,
                         "there are more faces than the %" PRIu64 " that the header promises",
                         face_count);
    }
    return mesh_finish(reading);
}
