/* `auto`: takes any graph, picks a way to the answer and names it in stats.route. */
#ifndef SOLVE_AUTO_H
#define SOLVE_AUTO_H

#include "graph/run.h"

method_function auto_solve;

#endif
