// Turns "who met whom" into a timetable of visits, or shows that somebody must have come twice.
// The meetings are made up.
#include <stdio.h>
#include <stdlib.h>

#include "lbcert.h"

enum { GUESTS = 5, MEETINGS = 6 };

// Pairs of guests, who are printed as A to E.
static const uint32_t meetings[2 * MEETINGS] = {0, 1, 1, 2, 0, 2, 2, 3, 3, 4, 4, 0};

// Sized at compile time. The graph lists each meeting from both ends.
static unsigned char workspace[LBCERT_INTERVAL_WORKSPACE(GUESTS, 2 * MEETINGS)];
static unsigned char scratch[LBCERT_INTERVAL_CHECK_WORKSPACE(GUESTS, 2 * MEETINGS)];

static void require(lbcert_status status) {
    if (status == LBCERT_OK) return;
    fprintf(stderr, "intervals: %s\n", lbcert_status_message(status));
    exit(2);
}

static void schedule(size_t count) {
    size_t bytes = lbcert_graph_workspace(GUESTS, count);
    void *lists = malloc(bytes);
    lbcert_graph_result built;
    require(lbcert_graph_from_edges(GUESTS, meetings, count, lists, bytes, &built));

    lbcert_interval_result result;
    require(lbcert_interval(&built.graph, workspace, sizeof workspace, &result));
    require(lbcert_interval_check(&built.graph, &result, scratch, sizeof scratch));
    free(lists);

    if (result.holds) {
        printf("%zu meetings fit a timetable:\n", count);
        for (int guest = 0; guest < GUESTS; guest++) {
            printf("  %c ", 'A' + guest);
            for (uint32_t hour = 0; hour <= result.right[guest]; hour++)
                putchar(hour < result.left[guest] ? '.' : '#');
            putchar('\n');
        }
    } else {
        lbcert_obstruction witness = result.obstruction;
        printf("%zu meetings fit no timetable, because of a %s:", count,
               lbcert_obstruction_family_name(witness.family));
        for (uint32_t i = 0; i < witness.vertex_count; i++)
            printf(" %c", 'A' + (int)witness.vertices[i]);
        putchar('\n');
    }
}

int main(void) {
    schedule(MEETINGS - 1);
    schedule(MEETINGS);
    return 0;
}
