/* McKay's graph6, sparse6 and digraph6: a graph per line, six bits per letter. One reader serves
 * all three, since each line says which it is and nauty's files may mix them. */
#include "graph/formats/parsers.h"
#include "graph/formats/writing.h"

#define BIAS 63
#define LONG_SIZE 63 /* announces a longer form of the number of vertices */
#define SPARSE_MARK ':'
#define DIRECTED_MARK '&'

/* The letters of a matrix stay within the limit on lines. */
#define MAX_MATRIX_VERTICES 32768

struct coded_graph {
    char mark; /* 0 in graph6 */
    bool headed;
    uint64_t vertex_count;
    struct span bits;
};

static uint64_t bit_count(const struct coded_graph *code)
{
    return 6 * span_length(code->bits);
}

static bool bit_at(const struct coded_graph *code, uint64_t index)
{
    return (code->bits.at[index / 6] - BIAS) >> (5 - index % 6) & 1;
}

/* The bits that a vertex takes in sparse6. */
static uint32_t vertex_width(uint64_t vertex_count)
{
    uint32_t width = 0;
    while (UINT64_C(1) << width < vertex_count) {
        width++;
    }
    return width;
}

static uint64_t matrix_letters(const struct coded_graph *code)
{
    const uint64_t n = code->vertex_count;
    return ((code->mark == DIRECTED_MARK ? n * n : n * (n - 1) / 2) + 5) / 6;
}

static struct span unwrapped(struct span line, bool *headed)
{
    skip_separators(&line);
    while (line.at < line.end && is_separator(line.end[-1])) {
        line.end--;
    }
    *headed = take_prefix(&line, ">>graph6<<") || take_prefix(&line, ">>sparse6<<") ||
              take_prefix(&line, ">>digraph6<<");
    return line;
}

/* Returns what is wrong with the line, or NULL. */
static const char *decode(struct span line, struct coded_graph *code)
{
    if (!span_is_empty(line) && (*line.at == SPARSE_MARK || *line.at == DIRECTED_MARK)) {
        code->mark = *line.at++;
    }
    for (const char *at = line.at; at < line.end; at++) {
        if (*at < BIAS || *at > BIAS + 63) {
            return "graph6 and sparse6 use only the letters from ? to ~";
        }
    }
    size_t size_letters = 1;
    while (size_letters < 6 && !span_is_empty(line) && *line.at == BIAS + LONG_SIZE) {
        size_letters = size_letters == 1 ? 3 : 6;
        line.at++;
    }
    if (span_length(line) < size_letters) {
        return "the line is truncated within the number of vertices";
    }
    for (size_t i = 0; i < size_letters; i++) {
        code->vertex_count = code->vertex_count << 6 | (uint64_t)(*line.at++ - BIAS);
    }
    code->bits = line;
    return NULL;
}

static bool recognise_mark(const struct sample *sample, char mark)
{
    struct stream lines = sample_lines(sample);
    struct coded_graph code = {0};
    struct span line;
    if (!stream_content(&lines, "#", &line)) {
        return false;
    }
    line = unwrapped(line, &code.headed);
    const bool decoded = decode(line, &code) == NULL;
    if (code.mark != mark || code.headed || !decoded) {
        return code.mark == mark && code.headed;
    }
    /* A word may fit by chance, as the title of a table; the next line then has several. */
    struct span next;
    if (stream_content(&lines, "#", &next) && !is_blank((take_word(&next), next))) {
        return false;
    }
    return mark == SPARSE_MARK || span_length(code.bits) == matrix_letters(&code) ||
           *line.at == BIAS + LONG_SIZE || span_is_among(span_of(sample->extension), "g6 d6");
}

bool recognise_graph6(struct sample *sample)
{
    return recognise_mark(sample, 0);
}

bool recognise_sparse6(struct sample *sample)
{
    return recognise_mark(sample, SPARSE_MARK);
}

bool recognise_digraph6(struct sample *sample)
{
    return recognise_mark(sample, DIRECTED_MARK);
}

/* graph6 holds the upper triangle column by column, and digraph6 the whole matrix row by row. */
static enum status read_matrix(struct reading *reading, const struct coded_graph *code)
{
    if (span_length(code->bits) != matrix_letters(code)) {
        return MALFORMED(reading,
                         "the line is %s: %" PRIu64 " vertices take %" PRIu64 " letters, not %zu",
                         span_length(code->bits) < matrix_letters(code) ? "truncated" : "too long",
                         code->vertex_count, matrix_letters(code), span_length(code->bits));
    }
    const bool directed = code->mark == DIRECTED_MARK;
    uint64_t index = 0;
    for (vertex v = 0; v < code->vertex_count; v++) {
        for (vertex u = 0; u < (directed ? code->vertex_count : v); u++) {
            if (bit_at(code, index++)) {
                TRY(directed ? reading_edge(reading, v, u) : reading_edge(reading, u, v));
            }
        }
    }
    return STATUS_OK;
}

/* Each item is a bit that advances the current vertex, and a vertex to jump to or to join. */
static enum status read_sparse(struct reading *reading, const struct coded_graph *code)
{
    const uint32_t width = vertex_width(code->vertex_count);
    uint64_t current = 0;
    for (uint64_t index = 0; index + width < bit_count(code);) {
        const bool in_padding = bit_count(code) - index < 6;
        current += bit_at(code, index++);
        uint64_t other = 0;
        for (uint32_t i = 0; i < width; i++) {
            other = other << 1 | bit_at(code, index++);
        }
        if (current >= code->vertex_count || other >= code->vertex_count) {
            return in_padding ? STATUS_OK
                              : reading_no_such_vertex(reading, other > current ? other : current);
        }
        if (other > current) {
            current = other;
        } else {
            TRY(reading_edge(reading, (vertex)other, (vertex)current));
        }
    }
    return STATUS_OK;
}

enum status read_graph6(struct reading *reading)
{
    struct coded_graph code = {0};
    struct span line = span_of("");
    while (span_is_empty(line)) {
        reading->exhausted = !stream_line(&reading->stream, &line);
        if (reading->exhausted) {
            return STATUS_OK;
        }
        if (span_length(line) > 1 && *line.at == ';' && line.at[1] >= BIAS) {
            return MALFORMED(reading, "this is incremental sparse6; nauty-copyg -s converts it");
        }
        line = unwrapped(span_before(line, '#'), &code.headed);
    }
    const char *fault = decode(line, &code);
    if (fault != NULL) {
        return MALFORMED(reading, "%s", fault);
    }
    bool wanted = false;
    TRY(capacity_wanted(reading, false, &wanted));
    TRY(reading_promise(reading, code.vertex_count, 2 * span_length(code.bits) + 16));
    reading->listing = code.mark == DIRECTED_MARK ? LISTING_ARCS : LISTING_UNORDERED;
    return code.mark == SPARSE_MARK ? read_sparse(reading, &code) : read_matrix(reading, &code);
}

struct bit_writer {
    FILE *out;
    uint32_t letter;
    uint32_t filled; /* bits of that letter */
};

static void put_bits(struct bit_writer *bits, uint64_t value, uint32_t count)
{
    while (count-- > 0) {
        bits->letter = bits->letter << 1 | (value >> count & 1);
        if (++bits->filled == 6) {
            putc((int)(BIAS + bits->letter), bits->out);
            bits->letter = 0;
            bits->filled = 0;
        }
    }
}

static void put_size(struct bit_writer *bits, uint32_t n)
{
    const uint32_t marks = n < LONG_SIZE ? 0 : n < LONG_SIZE << 12 ? 1 : 2;
    put_bits(bits, UINT64_MAX, 6 * marks);
    put_bits(bits, n, marks == 0 ? 6 : 18 * marks);
}

static void put_matrix(const struct graph *graph, const struct adjacency *adjacency, FILE *out)
{
    struct bit_writer bits = {.out = out};
    bool joined[MAX_MATRIX_VERTICES];
    fputs(graph->directed ? "&" : "", out);
    put_size(&bits, graph->vertex_count);
    for (vertex v = 0; v < graph->vertex_count; v++) {
        memset(joined, 0, graph->vertex_count);
        for (uint32_t slot = adjacency->start[v]; slot < adjacency->start[v + 1]; slot++) {
            joined[adjacency->head[slot]] |= !graph->directed || adjacency->darts[slot] % 2 == 0;
        }
        for (vertex u = 0; u < (graph->directed ? graph->vertex_count : v); u++) {
            put_bits(&bits, joined[u], 1);
        }
    }
    put_bits(&bits, 0, (6 - bits.filled) % 6);
    putc('\n', out);
}

static enum status write_matrix(const struct graph *graph, FILE *out, struct error *error)
{
    if (graph->vertex_count > MAX_MATRIX_VERTICES) {
        return FAIL(error, STATUS_DOMAIN, "more than %d vertices, as its size is quadratic",
                    MAX_MATRIX_VERTICES);
    }
    TRY(refuse_features(graph, FEATURE_CAPACITIES | FEATURE_PARALLELS, error));
    return write_by_vertex(graph, out, put_matrix, error);
}

enum status write_graph6(const struct graph *graph, FILE *out, struct error *error)
{
    TRY(refuse_features(graph, FEATURE_DIRECTIONS | FEATURE_LOOPS, error));
    return write_matrix(graph, out, error);
}

enum status write_digraph6(const struct graph *graph, FILE *out, struct error *error)
{
    return graph->directed ? write_matrix(graph, out, error)
                           : FAIL(error, STATUS_DOMAIN, "undirected edges");
}

static void put_sparse(const struct graph *graph, const struct adjacency *adjacency, FILE *out)
{
    const uint32_t n = graph->vertex_count;
    const uint32_t width = vertex_width(n);
    struct bit_writer bits = {.out = out};
    putc(SPARSE_MARK, out);
    put_size(&bits, n);
    vertex current = 0;
    for (vertex v = 0; v < n; v++) {
        for (uint32_t slot = adjacency->start[v]; slot < adjacency->start[v + 1]; slot++) {
            const vertex u = adjacency->head[slot];
            if (u > v || (u == v && adjacency->darts[slot] % 2 == 1)) {
                continue;
            }
            if (v > current + 1) {
                put_bits(&bits, 1, 1);
                put_bits(&bits, v, width);
            }
            put_bits(&bits, v == current + 1, 1);
            put_bits(&bits, u, width);
            current = v;
        }
    }
    /* The padding is ones, unless those would read as a loop at the last vertex. */
    const uint32_t padding = (6 - bits.filled) % 6;
    const bool like_loop = padding > width && current + 2 == n && n == UINT32_C(1) << width;
    put_bits(&bits, (UINT32_C(1) << (padding - like_loop)) - 1, padding);
    putc('\n', out);
}

enum status write_sparse6(const struct graph *graph, FILE *out, struct error *error)
{
    TRY(refuse_features(graph, FEATURE_DIRECTIONS | FEATURE_CAPACITIES, error));
    return write_by_vertex(graph, out, put_sparse, error);
}
