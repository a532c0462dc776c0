/* Leaving no half-written file behind after Ctrl-C. */
#ifndef CLI_INTERRUPT_H
#define CLI_INTERRUPT_H

/* From now on SIGINT, SIGTERM and SIGHUP remove this file before they end the process. The string
 * must last until the next call; NULL is no file. */
void remove_if_interrupted(const char *path);

#endif
