// Uses lbcert and neighbor.rs in one program.
#include "lbcert.h"

int32_t neighbor_catches_its_own_panic(size_t index);

int main(void) {
    static const uint32_t starts[] = {0, 2, 4}, entries[] = {0, 2, 2, 1};
    static unsigned char workspace[LBCERT_C1P_WORKSPACE(2, 3, 4)];
    lbcert_matrix matrix = {2, 3, starts, entries};
    lbcert_c1p_result result;
    lbcert_status status = lbcert_c1p(&matrix, workspace, sizeof workspace, &result);
    return !(status == LBCERT_OK && result.holds && neighbor_catches_its_own_panic(3));
}
