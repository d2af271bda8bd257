// Stands in for the board on an ordinary computer.
#include <stdio.h>

#include "board.h"

void board_print(const char *text) { fputs(text, stdout); }
