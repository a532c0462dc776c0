/* Showing users' text on a terminal, where a control character would be obeyed. */
#ifndef CLI_TERMINAL_H
#define CLI_TERMINAL_H

#include <stdio.h>

/* Writes each byte of a control character as \x1b or the like, and the rest as it is. */
void put_visible(FILE *out, const char *text);

/* The columns that this takes, at one per character. */
size_t visible_width(const char *text);

/* The text, padded to a column's width, and the gap before the next column. */
void put_cell(FILE *out, const char *text, size_t width);

/* Standard error, once the results so far are out: the two may share a terminal or a file. */
FILE *message_stream(void);

/* On standard error: the command's name, the label and the sentence, which may have lines. */
void tell(const char *label, const char *sentence);

#endif
