/* Files of the source tree that are compiled into the command, so that it runs anywhere. */
#ifndef BENCH_SHIPPED_H
#define BENCH_SHIPPED_H

/* The text of a plan, plot script or style sheet, by its path in the tree; NULL if there is none.
 */
const char *shipped_text(const char *path);

/* What `git describe` said of the sources, or "unknown". */
extern const char build_commit[];

/* The compiler's name and flags. */
extern const char build_flags[];

#endif
