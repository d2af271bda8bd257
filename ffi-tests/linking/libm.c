// Linked with the archive before -lm, this must still get the system's sqrt.
#include <math.h>

#include "lbcert.h"

int main(int argc, char **argv) {
    (void)argv;
    return sqrt(4.0 * argc) != 2 || lbcert_c1p_workspace(1, 1, 1) == 0;
}
