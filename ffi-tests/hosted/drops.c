// lbcert_drop, its checker, and lbcert_smallest.
#include <string.h>

#include "brute.h"
#include "harness.h"
#include "inputs.h"
#include "lbcert_hosted.h"

enum { SIDE = 6, KINDS = 5, EVERYTHING = LBCERT_EXACT | LBCERT_EXPLAIN | LBCERT_PROVE };

static int is_graph(uint32_t kind) { return kind >= LBCERT_INTERVAL_VERTICES; }

// `lists` is a matrix, or a graph's adjacency matrix.
static const lbcert_items *items_of(uint32_t kind, lbcert_matrix lists) {
    struct { lbcert_items items; lbcert_matrix matrix; lbcert_graph graph; } *it = borrow(sizeof *it);
    it->matrix = lists, it->graph = as_graph(&lists);
    it->items = (lbcert_items){kind, is_graph(kind) ? NULL : &it->matrix, is_graph(kind) ? &it->graph : NULL, NULL};
    return &it->items;
}

static void fill_at_random(uint32_t kind, uint32_t *masks, uint64_t *seed) {
    memset(masks, 0, SIDE * sizeof *masks);
    for (uint32_t i = 0; i < SIDE; i++)
        for (uint32_t j = 0; j < (is_graph(kind) ? i : SIDE); j++)
            if (random_below(seed, 2)) masks[i] |= 1u << j, masks[j] |= (uint32_t)is_graph(kind) << i;
}

// Whether the items in the mask `kept` can all stay. The others become empty or isolated.
static int can_stay(uint32_t kind, const uint32_t *masks, uint32_t kept) {
    static const unsigned classes[] = {0, 0, INTERVAL_GRAPH, UNIT_INTERVAL_GRAPH, CHORDAL_GRAPH};
    uint32_t rest[SIDE];
    for (uint32_t i = 0; i < SIDE; i++)
        rest[i] = kind != LBCERT_COLUMNS && !(kept >> i & 1) ? 0 : kind == LBCERT_ROWS ? masks[i] : masks[i] & kept;
    return is_graph(kind) ? (classes_of(SIDE, rest) & classes[kind]) != 0 : count_orders(SIDE, rest, SIDE, 0) > 0;
}

// The least weight of the dropped items if the others can stay, or else of items that cannot stay.
static double least_weight(uint32_t kind, const uint32_t *masks, const double *weights, int of_dropped) {
    double least = 1000;
    for (uint32_t chosen = 0; chosen < 1u << SIDE; chosen++) {
        double sum = 0;
        for (uint32_t i = 0; i < SIDE; i++) sum += (chosen >> i & 1) * (weights ? weights[i] : 1);
        if (sum < least && can_stay(kind, masks, of_dropped ? ~chosen : chosen) == of_dropped) least = sum;
    }
    return least;
}

static void repairs_agree_with_brute_force_and_prove_it(void) {
    uint64_t seed = 1;
    for (uint32_t round = 0; round < 20 * KINDS; round++) {
        uint32_t kind = round % KINDS, masks[SIDE];
        double weights[SIDE], proven;
        fill_at_random(kind, masks, &seed);
        for (uint32_t i = 0; i < SIDE; i++) weights[i] = random_below(&seed, 8) / 2.0;
        const lbcert_items *items = items_of(kind, matrix_of_masks(SIDE, SIDE, masks));
        const double least = least_weight(kind, masks, weights, 1);
        for (uint32_t flags = 0; flags <= EVERYTHING; flags++) {
            lbcert_drop_result found;
            EXPECT_EQ(lbcert_drop(items, weights, flags, NULL, NULL, &found), LBCERT_OK);
            EXPECT_EQ(lbcert_drop_check(items, weights, &found, &proven), LBCERT_OK);
            EXPECT(proven <= found.lower_bound && found.lower_bound <= least && least <= found.dropped_weight);
            EXPECT(!(flags & LBCERT_EXACT) || (found.optimal && found.dropped_weight == least));
            EXPECT(flags & LBCERT_PROVE ? !(flags & LBCERT_EXACT) || proven == least : proven == 0);
            EXPECT_EQ(found.explanations != NULL, flags & LBCERT_EXPLAIN && found.dropped_count);
            for (uint32_t i = 0; found.explanations && i < found.dropped_count; i++)
                EXPECT(is_graph(kind) ? found.explanations[i].obstruction.family : found.explanations[i].tucker.family);
            lbcert_drop_free(&found);
            EXPECT(!found.memory && !found.dropped);
        }
    }
}

// All pairs of five columns. Four can stay, and no packing without stars or branches shows that.
static const lbcert_items *all_pairs(void) {
    return items_of(LBCERT_ROWS, matrix_of(5, "01,02,03,04,12,13,14,23,24,34,"));
}

static void *copy_of(const void *start, size_t bytes) { return memcpy(borrow(bytes), start, bytes); }

static void forged_answers_and_proofs_are_refused(void) {
    const lbcert_items *items = all_pairs();
    lbcert_drop_result found, forged;
    double proven;
    EXPECT_EQ(lbcert_drop(items, NULL, EVERYTHING, NULL, NULL, &found), LBCERT_OK);
    EXPECT(lbcert_drop_check(items, NULL, &found, &proven) == LBCERT_OK && proven == 6);
    if (!EXPECT(found.step_count > 0 && found.share_count > 0)) return;
    lbcert_step *steps;
    lbcert_witness *packing;
    double *shares;
#define REFUSED(change)                                                                      \
    forged = found, forged.steps = steps = copy_of(found.steps, found.step_count * sizeof *steps), \
    forged.packing = packing = copy_of(found.packing, found.share_count * sizeof *packing),  \
    forged.shares = shares = copy_of(found.shares, found.share_count * sizeof *shares), change, \
    EXPECT(lbcert_drop_check(items, NULL, &forged, &proven) == LBCERT_BAD_CERTIFICATE && proven == 0)
    REFUSED(forged.dropped_weight--);
    REFUSED((forged.dropped_count--, forged.dropped_weight--));
    REFUSED(forged.order_count--);
    REFUSED(forged.order = NULL);
    lbcert_witness *misplaced = copy_of(found.explanations, 6 * sizeof *misplaced);
    REFUSED((misplaced[0] = misplaced[1], forged.explanations = misplaced));
    REFUSED(shares[0] += 1);
    REFUSED(forged.shares = NULL);
    REFUSED(packing[0].tucker.family = LBCERT_STAR);
    REFUSED(packing[0].obstruction.family = LBCERT_HOLE);
    REFUSED(steps[0].amount++);
    REFUSED(steps[0].kind = 0);
    REFUSED(forged.step_count--);
    REFUSED(forged.witness_count = 0);
    EXPECT_EQ(lbcert_drop_check(items_of(LBCERT_COLUMNS, *items->matrix), NULL, &found, &proven), LBCERT_BAD_CERTIFICATE);

    // The proof stays true beside a heavier repair, but does not show that one to be the lightest.
    forged = found, forged.explanations = NULL, forged.dropped_weight = forged.lower_bound = forged.dropped_count = 10;
    forged.dropped = (const uint32_t[]){0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    EXPECT(lbcert_drop_check(items, NULL, &forged, &proven) == LBCERT_OK && proven == 6);
    lbcert_drop_free(&found);
}

static void a_proof_can_be_written_by_hand(void) {
    // Four rows around column 4, of which two can stay, and a copy of the first.
    const lbcert_items *items = items_of(LBCERT_ROWS, matrix_of(5, "04,14,24,34,04,"));
    const uint32_t numbers[] = {0, 1, 2, 3, 4}, order[] = {0, 4, 1, 2, 3};
    const lbcert_witness star = {.tucker = {LBCERT_STAR, 4, 5, numbers, numbers}};
    lbcert_step steps[] = {{LBCERT_STEP_TWIN, 4, 0, 0},  {LBCERT_STEP_PART, 0, 0, 2},
                           {LBCERT_STEP_BRANCH, 0, 0, 0}, {LBCERT_STEP_LEAF, 0, 0, 0},
                           {LBCERT_STEP_SHARE, 0, 0, 1}, {LBCERT_STEP_LEAF, 0, 0, 0}};
    const lbcert_drop_result claim = {.dropped_weight = 2, .dropped_count = 2, .dropped = numbers + 2,
                                      .order_count = 5, .order = order, .witness_count = 1,
                                      .witnesses = &star, .step_count = 6, .steps = steps};
    double proven;
    EXPECT(lbcert_drop_check(items, NULL, &claim, &proven) == LBCERT_OK && proven == 2);
    steps[0].index = 1;
    EXPECT_EQ(lbcert_drop_check(items, NULL, &claim, &proven), LBCERT_BAD_CERTIFICATE);
}

static void the_yes_of_another_class_is_refused(void) {
    const lbcert_matrix claw = graph_of(4, "01,02,03,");
    for (uint32_t made = LBCERT_INTERVAL_VERTICES; made < KINDS; made++) {
        lbcert_drop_result found;
        double proven;
        EXPECT_EQ(lbcert_drop(items_of(made, claw), NULL, 0, NULL, NULL, &found), LBCERT_OK);
        EXPECT_EQ(found.dropped_count, made == LBCERT_UNIT_INTERVAL_VERTICES);
        for (uint32_t kind = 0; kind < KINDS; kind++) {
            int suits = kind == made || (made == LBCERT_UNIT_INTERVAL_VERTICES && kind == LBCERT_INTERVAL_VERTICES);
            if (is_graph(kind) || made != LBCERT_CHORDAL_VERTICES)
                EXPECT_EQ(lbcert_drop_check(items_of(kind, claw), NULL, &found, &proven), suits ? LBCERT_OK : LBCERT_BAD_CERTIFICATE);
        }
        lbcert_drop_free(&found);
    }
}

static uint32_t reply(const lbcert_progress *now, void *with) {
    EXPECT(now->lower_bound <= now->best);
    return *(uint32_t *)with;
}

static void only_cancelling_ends_the_explanations(void) {
    for (uint32_t with = 1; with <= LBCERT_CANCEL; with++) {
        lbcert_drop_result found;
        double proven;
        EXPECT_EQ(lbcert_drop(all_pairs(), NULL, EVERYTHING, reply, &with, &found), LBCERT_OK);
        EXPECT_EQ(lbcert_drop_check(all_pairs(), NULL, &found, &proven), LBCERT_OK);
        EXPECT(!found.optimal && proven < found.dropped_weight);
        EXPECT_EQ(found.explanations[found.dropped_count - 1].tucker.family == 0, with == LBCERT_CANCEL);
        lbcert_drop_free(&found);
    }
}

static void bad_input_gets_a_status_and_its_fault(void) {
    const lbcert_matrix wide = matrix_of(3, "01,12,"), one_way = matrix_of(3, ",2,,");
    const double weights[] = {1, 1, -1};
    lbcert_drop_result found;
    double proven;
#define DROP(items, weights, flags) lbcert_drop(items, weights, flags, NULL, NULL, &found)
    EXPECT_EQ(DROP(items_of(LBCERT_ROWS, wide), weights, 0), LBCERT_OK);
    EXPECT_EQ(lbcert_drop_check(items_of(LBCERT_COLUMNS, wide), weights, &found, &proven), LBCERT_BAD_WEIGHT);
    EXPECT_EQ(lbcert_drop_check(items_of(LBCERT_ROWS, wide), NULL, &found, NULL), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(lbcert_drop_check(items_of(LBCERT_ROWS, wide), NULL, NULL, &proven), LBCERT_NULL_ARGUMENT);
    lbcert_drop_free(&found);
    EXPECT(DROP(items_of(LBCERT_COLUMNS, wide), weights, 0) == LBCERT_BAD_WEIGHT && found.fault == 2);
    EXPECT(DROP(items_of(LBCERT_ROWS, matrix_of(2, "01,12,")), NULL, 0) == LBCERT_INDEX_OUT_OF_RANGE && found.fault == 1);
    EXPECT(DROP(items_of(LBCERT_CHORDAL_VERTICES, one_way), NULL, 0) == LBCERT_NOT_SYMMETRIC && found.fault > 0);
    EXPECT_EQ(DROP(items_of(LBCERT_GENOME_ROWS + 1, one_way), NULL, 0), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(DROP(items_of(LBCERT_ROWS, wide), NULL, EVERYTHING + 1), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(DROP((&(lbcert_items){LBCERT_INTERVAL_VERTICES, &wide, NULL, NULL}), NULL, 0), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(DROP(NULL, NULL, 0), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(lbcert_drop(all_pairs(), NULL, 0, NULL, NULL, NULL), LBCERT_NULL_ARGUMENT);
    EXPECT(!found.memory);
    lbcert_drop_free(&found);
    lbcert_drop_free(NULL);
    for (uint32_t kind = 0; kind < KINDS; kind++) {
        const lbcert_items *nothing = items_of(kind, (lbcert_matrix){0, 0, NULL, NULL});
        EXPECT(DROP(nothing, NULL, EVERYTHING) == LBCERT_OK && found.optimal && !found.dropped_count);
        EXPECT_EQ(lbcert_drop_check(nothing, NULL, &found, &proven), LBCERT_OK);
        lbcert_drop_free(&found);
    }
}

static lbcert_status check_no(const lbcert_items *items, lbcert_witness it) {
    const size_t bytes = LBCERT_INTERVAL_CHECK_WORKSPACE(SIDE, SIDE * SIDE);
#define CHECK(problem, input, field) \
    lbcert_##problem##_check(items->input, &(lbcert_##problem##_result){.field = it.field}, BUFFER(bytes))
    return items->kind == LBCERT_ROWS                ? CHECK(c1p, matrix, tucker)
           : items->kind == LBCERT_INTERVAL_VERTICES ? CHECK(interval, graph, obstruction)
           : items->kind == LBCERT_CHORDAL_VERTICES  ? CHECK(chordal, graph, obstruction)
                                                     : CHECK(unit_interval, graph, obstruction);
}

static void smallest_witnesses_agree_with_brute_force(void) {
    const size_t bytes = lbcert_smallest_workspace(SIDE, SIDE, SIDE * SIDE);
    lbcert_smallest_result found;
    uint64_t seed = 2;
    for (uint32_t round = 0; round < 15 * KINDS; round++) {
        uint32_t kind = round % KINDS, masks[SIDE];
        fill_at_random(kind, masks, &seed);
        const lbcert_items *items = items_of(kind, matrix_of_masks(SIDE, SIDE, masks));
        lbcert_status status = lbcert_smallest(items, NULL, NULL, BUFFER(bytes), &found);
        EXPECT_EQ(status, kind == LBCERT_COLUMNS ? LBCERT_BAD_ARGUMENT : LBCERT_OK);
        if (status || !EXPECT_EQ(found.holds, can_stay(kind, masks, ~0u)) || found.holds) continue;
        uint32_t size = found.witness.tucker.row_count + found.witness.obstruction.vertex_count;
        EXPECT(found.optimal && found.lower_bound == size && size == least_weight(kind, masks, NULL, 0));
        EXPECT_EQ(check_no(items, found.witness), LBCERT_OK);
    }
}

static void a_search_for_the_smallest_stops_when_told_and_refuses_bad_input(void) {
    // The ring has a vertex beside it, since a witness that is the whole input needs no search.
    const lbcert_items *ring = items_of(LBCERT_CHORDAL_VERTICES, graph_of(7, "01,12,23,34,45,50,"));
    const size_t bytes = lbcert_smallest_workspace(7, 7, 12);
    lbcert_smallest_result found;
    uint32_t stop = 1;
    EXPECT_EQ(lbcert_smallest(ring, reply, &stop, BUFFER(bytes), &found), LBCERT_OK);
    EXPECT(found.witness.obstruction.vertex_count == 6 && !found.optimal && found.lower_bound < 6);
    EXPECT(lbcert_smallest(ring, NULL, NULL, BUFFER(bytes), &found) == LBCERT_OK && found.optimal);
    EXPECT_EQ(lbcert_smallest(ring, NULL, NULL, BUFFER(8), &found), LBCERT_WORKSPACE_TOO_SMALL);
    EXPECT_EQ(lbcert_smallest(NULL, NULL, NULL, BUFFER(bytes), &found), LBCERT_NULL_ARGUMENT);
    const lbcert_items *one_way = items_of(LBCERT_INTERVAL_VERTICES, matrix_of(3, ",2,,"));
    EXPECT(lbcert_smallest(one_way, NULL, NULL, BUFFER(bytes), &found) == LBCERT_NOT_SYMMETRIC && found.fault > 0);
}

int main(void) {
    RUN(repairs_agree_with_brute_force_and_prove_it);
    RUN(forged_answers_and_proofs_are_refused);
    RUN(a_proof_can_be_written_by_hand);
    RUN(the_yes_of_another_class_is_refused);
    RUN(only_cancelling_ends_the_explanations);
    RUN(bad_input_gets_a_status_and_its_fault);
    RUN(smallest_witnesses_agree_with_brute_force);
    RUN(a_search_for_the_smallest_stops_when_told_and_refuses_bad_input);
    return summary();
}
