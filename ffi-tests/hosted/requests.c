// lbcert_run, lbcert_run_data, lbcert_read and lbcert_show.
#include <string.h>

#include "harness.h"
#include "inputs.h"
#include "lbcert_hosted.h"

#define FILE_OF(name, text) {name, text, sizeof(text) - 1}

static const lbcert_file ring[] = {FILE_OF("ring.sets", "p: a b\nq: b c\nr: c a\n"),
                                   FILE_OF("w.csv", "p,2\nq,0.5\nr,1\n")};
static const lbcert_file square = FILE_OF("square.edges", "a b\nb c\nc d\nd a\n");

static lbcert_outcome *outcome;

// Frees the outcome before, and gives the place for the next.
static lbcert_outcome **next(void) {
    lbcert_outcome_free(outcome);
    outcome = NULL;
    return &outcome;
}

// JSON, written with single quotes.
static const char *json(const char *text) {
    char *copy = strcpy(borrow(strlen(text) + 1), text);
    for (char *quote; (quote = strchr(copy, '\''));) *quote = '"';
    return copy;
}

static lbcert_status run(const char *request, const lbcert_file *files, size_t count) {
    return lbcert_run(json(request), files, count, NULL, NULL, next());
}

static int says(uint32_t part, const char *text) {
    const char *found = lbcert_outcome_text(outcome, part);
    return found && strstr(found, json(text));
}

static void one_call_gives_every_form_of_an_answer(void) {
    EXPECT_EQ(run("{'problem': 'c1p'}", ring, 1), LBCERT_OK);
    EXPECT(!lbcert_outcome_holds(outcome) && says(LBCERT_ANSWER, "No: no order of the columns"));
    for (uint32_t part = LBCERT_ERROR; part < 10; part++) EXPECT(!lbcert_outcome_text(outcome, part));
    EXPECT(!lbcert_outcome_data(outcome));

    EXPECT_EQ(run("{'problem': 'repair', 'exact': true, 'weights': 'w.csv', 'json': true,"
                  "'svg': true, 'kept': true, 'dropped': true, 'anges_tree': true}", ring, 2),
              LBCERT_OK);
    EXPECT(lbcert_outcome_holds(outcome));
    EXPECT(says(LBCERT_ANSWER, "'dropped_weight':0.5,'lower_bound':0.5,'optimal':true}\n"));
    EXPECT(says(LBCERT_SVG, "<title>A repair that drops 1 row</title>"));
    EXPECT(says(LBCERT_KEPT, "p: a b\nr: c a\n") && says(LBCERT_DROPPED, "q: b c\n"));
    EXPECT(says(LBCERT_ANGES_TREE, ">ring\n#CAR1\n_Q "));

    EXPECT_EQ(run("{'problem': 'tree', 'anges_tree': true}", ring, 1), LBCERT_OK);
    EXPECT(says(LBCERT_WARNINGS, "there is no tree") && !says(LBCERT_ANGES_TREE, ""));
}

static void a_saved_answer_is_checked_with_the_weights_that_it_names(void) {
    EXPECT_EQ(run("{'problem': 'repair', 'weights': 'w.csv', 'json': true}", ring, 2), LBCERT_OK);
    const char *saved = json(lbcert_outcome_text(outcome, LBCERT_ANSWER));
    lbcert_file files[] = {ring[0], {"saved", saved, strlen(saved)}, ring[1]};
    EXPECT_EQ(run("{'certificate': 'saved'}", files, 3), LBCERT_OK);
    EXPECT(lbcert_outcome_holds(outcome) && !says(LBCERT_ANSWER, "--weights"));
    EXPECT_EQ(run("{'certificate': 'saved'}", files, 2), LBCERT_OK);
    EXPECT(lbcert_outcome_holds(outcome) && says(LBCERT_ANSWER, "--weights"));
    files[2] = (lbcert_file)FILE_OF("w.csv", "p,2\nq,7\nr,1\n");
    EXPECT_EQ(run("{'certificate': 'saved'}", files, 3), LBCERT_OK);
    EXPECT(!lbcert_outcome_holds(outcome) && says(LBCERT_ANSWER, "weighs something other than 0.5"));
    EXPECT(!says(LBCERT_ANSWER, "7") && says(LBCERT_WARNINGS, "the certificate chose this file"));
    /* The numbers in a file are shown only if the caller names it. */
    EXPECT_EQ(run("{'certificate': 'saved', 'weights': 'w.csv'}", files, 3), LBCERT_OK);
    EXPECT(!lbcert_outcome_holds(outcome) && says(LBCERT_ANSWER, "weighs 7, not 0.5"));
}

static uint32_t stop_at_once(const lbcert_progress *progress, void *calls) {
    return ++*(int *)calls && progress->best == 1;
}

static void the_watch_ends_a_search_with_the_best_so_far(void) {
    int calls = 0;
    const char *request = json("{'problem': 'repair', 'exact': true, 'explain': true, 'json': true}");
    EXPECT_EQ(lbcert_run(request, ring, 1, stop_at_once, &calls, next()), LBCERT_OK);
    EXPECT(calls == 1 && says(LBCERT_ANSWER, "'optimal':false") && says(LBCERT_ANSWER, "'tucker'"));
}

static void a_bad_request_says_what_is_wrong(void) {
    const char *cases[][2] = {
        {"", "bad request"},
        {"{}", "either 'problem' or 'certificate'"},
        {"{'problem': 'c2p'}", "expected one of c1p, circular"},
        {"{'problem': 'c1p', 'exakt': true}", "unknown field `exakt`"},
        {"{'problem': 'c1p', 'exact': true}", "'exact' does not apply to c1p"},
        {"{'problem': 'c1p', 'format': 'xml'}", "expected one of"},
        {"{'problem': 'tree', 'list': 1, 'sample': 1}", "do not go together"},
        {"['c1p']", "expected a JSON object"},
        {"{'problem': 'repair', 'weights': 'README.md'}", "no further file named 'README.md'"},
        {"{'problem': 'chordal'}", "this is a matrix, not a graph"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        in_case(cases[i][0]);
        EXPECT_EQ(run(cases[i][0], ring, 1), LBCERT_BAD_REQUEST);
        EXPECT(says(LBCERT_ERROR, cases[i][1]) && !lbcert_outcome_holds(outcome));
    }
}

static void bad_files_and_pointers_get_a_status_and_a_message(void) {
    const char *request = "{'problem': 'c1p'}";
    lbcert_file ragged = FILE_OF("m.csv", ",a,b\nr,1,0\ns,1,maybe\n"), twins[] = {ring[0], ring[0]};
    EXPECT_EQ(run(request, &ragged, 1), LBCERT_BAD_FILE);
    EXPECT(says(LBCERT_ERROR, "m.csv: line 3: ") && !says(LBCERT_ANSWER, ""));
    EXPECT_EQ(run(request, twins, 2), LBCERT_BAD_REQUEST);
    EXPECT_EQ(run(request, NULL, 0), LBCERT_BAD_REQUEST);
    EXPECT(says(LBCERT_ERROR, "no file"));
    EXPECT_EQ(run(request, NULL, 1), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(run(request, &(lbcert_file){NULL, "a", 1}, 1), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(run(request, &(lbcert_file){"m", NULL, 1}, 1), LBCERT_NULL_ARGUMENT);
    EXPECT_EQ(lbcert_run(NULL, ring, 1, NULL, NULL, next()), LBCERT_NULL_ARGUMENT);
    EXPECT(says(LBCERT_ERROR, "null"));
    EXPECT_EQ(lbcert_run(json(request), ring, 1, NULL, NULL, NULL), LBCERT_NULL_ARGUMENT);
    EXPECT(!lbcert_outcome_holds(NULL) && !lbcert_outcome_text(NULL, 0) && !lbcert_outcome_data(NULL));
    for (lbcert_status it = LBCERT_BAD_REQUEST; it <= LBCERT_INTERNAL_ERROR; it++)
        EXPECT(strcmp(lbcert_status_message(it), "unknown status"));

    EXPECT_EQ(run(request, &(lbcert_file){"empty.sets", NULL, 0}, 1), LBCERT_OK);
    EXPECT(says(LBCERT_WARNINGS, "empty.sets: the file holds no rows\n"));
}

static void reading_gives_arrays_labels_and_weights(void) {
    const char *request = json("{'problem': 'repair', 'weights': 'w.csv'}");
    EXPECT_EQ(lbcert_read(request, ring, 2, next()), LBCERT_OK);
    const lbcert_data *data = lbcert_outcome_data(outcome);
    const uint32_t entries[] = {0, 1, 1, 2, 2, 0};
    EXPECT(!data->is_graph && data->matrix.rows == 3 && data->weights[1] == 0.5);
    EXPECT(!memcmp(data->matrix.entries, entries, sizeof entries));
    EXPECT(!memcmp(data->row_labels.text, "pqr", 3) && !memcmp(data->column_labels.text, "abc", 3));
    EXPECT(says(LBCERT_ANSWER, "{'file':'ring.sets','format':'sets','weights':'w.csv',"));

    EXPECT_EQ(lbcert_read(json("{'problem': 'chordal'}"), &square, 1, next()), LBCERT_OK);
    data = lbcert_outcome_data(outcome);
    EXPECT(data->is_graph && entry_count(&data->matrix) == 8 && data->row_labels.starts[4] == 4);

    lbcert_file two = FILE_OF("two.g6", "CF\nCU\n");
    EXPECT_EQ(lbcert_read(json("{'problem': 'chordal'}"), &two, 1, next()), LBCERT_BAD_FILE);
    EXPECT(says(LBCERT_ERROR, "several graphs") && !lbcert_outcome_data(outcome));
}

static lbcert_status show(const char *request, const lbcert_data *data, const char *certificate) {
    return lbcert_show(json(request), data, json(certificate), next());
}

static void an_answer_of_the_callers_is_checked_and_then_shown(void) {
    const uint32_t starts[] = {0, 1, 2, 3};
    const char *right = "{'format':1,'problem':'c1p','holds':true,'order':['a','<','b']}";
    lbcert_data data = {0, matrix_of(3, "022,21,"), {starts, "pq"}, {starts, "ab<"}, NULL};
    EXPECT_EQ(show("{'svg': true}", &data, right), LBCERT_OK);
    EXPECT(lbcert_outcome_holds(outcome) && says(LBCERT_ANSWER, "a < b") && says(LBCERT_SVG, "&lt;"));
    EXPECT_EQ(show("{'json': true}", &data, right), LBCERT_OK);
    EXPECT(says(LBCERT_ANSWER, "'holds':true,'order':['a','<','b']}\n"));

    const char *wrong = "{'format':1,'problem':'c1p','holds':true,'order':['a','b','<']}";
    EXPECT_EQ(show("{'svg': true}", &data, wrong), LBCERT_BAD_REQUEST);
    EXPECT(says(LBCERT_ERROR, "the answer is wrong") && !says(LBCERT_SVG, ""));
    EXPECT_EQ(show("{}", &data, "{'format':1,'problem':'chordal'}"), LBCERT_BAD_REQUEST);
    EXPECT_EQ(show("{}", &data, "["), LBCERT_BAD_REQUEST);
    EXPECT_EQ(show("{}", NULL, right), LBCERT_NULL_ARGUMENT);

    lbcert_data faulty[] = {data, data, data, data};
    faulty[0].row_labels.text = "pp";
    faulty[1].row_labels.text = "p\xff";
    faulty[2].is_graph = 1;
    faulty[3].is_graph = 2;
    for (size_t i = 0; i < COUNT(faulty); i++) EXPECT_EQ(show("{}", &faulty[i], right), LBCERT_BAD_ARGUMENT);
    data.weights = (const double[]){1, -1};
    EXPECT_EQ(show("{}", &data, right), LBCERT_BAD_WEIGHT);
}

// Reads the first of `files` with the second as its weights. Its answer is then in `outcome`.
static lbcert_outcome *read_and_solve(const char *request, const lbcert_file *files) {
    lbcert_outcome *source;
    EXPECT_EQ(lbcert_read(json(request), files, 2, &source), LBCERT_OK);
    EXPECT_EQ(lbcert_run(json(request), files, 2, NULL, NULL, next()), LBCERT_OK);
    return source;
}

static const char *copy_of_answer(void) {
    const char *answer = lbcert_outcome_text(outcome, LBCERT_ANSWER);
    return strcpy(borrow(strlen(answer) + 1), answer);
}

static void the_weights_of_columns_go_out_and_come_in_beside_the_data(void) {
    const lbcert_file files[] = {FILE_OF("m.sets", "p: a b\nq: b c\nr: c a d\n"), FILE_OF("w", "d,4\nc,3\nb,0.5\na,1\n")};
    lbcert_outcome *source = read_and_solve("{'problem': 'drop-columns', 'weights': 'w', 'json': true}", files);
    const char *certificate = copy_of_answer();
    lbcert_data data = *lbcert_outcome_data(source);
    const double *weights = lbcert_outcome_column_weights(source), negative[] = {1, 0.5, 3, -4};
    EXPECT(!data.weights && weights[1] == 0.5 && weights[3] == 4);
    EXPECT(!lbcert_outcome_column_weights(outcome) && !lbcert_outcome_column_weights(NULL));
    EXPECT_EQ(lbcert_show_columns(json("{'json': true}"), &data, weights, certificate, next()), LBCERT_OK);
    EXPECT(says(LBCERT_ANSWER, "'b','weight':0.5"));
    EXPECT_EQ(lbcert_show_columns("{}", &data, negative, certificate, next()), LBCERT_BAD_WEIGHT);
    // Whatever the certificate says, the data's own weights are those of its three rows.
    data.weights = (const double[]){1, 0.5, 3};
    EXPECT_EQ(lbcert_show("{}", &data, certificate, next()), LBCERT_BAD_REQUEST);
    lbcert_outcome_free(source);
}

static void a_graph_has_the_weights_of_its_vertices(void) {
    const lbcert_file files[] = {FILE_OF("g.edges", "a b\nb c\nc d\nd a\n"), FILE_OF("w", "d,4\nc,3\nb,0.5\na,1\n")};
    lbcert_outcome *source = read_and_solve("{'problem': 'drop-vertices', 'weights': 'w', 'json': true}", files);
    const char *certificate = copy_of_answer();
    lbcert_data data = *lbcert_outcome_data(source);
    EXPECT(data.weights[1] == 0.5 && data.weights[3] == 4 && !lbcert_outcome_column_weights(source));
    EXPECT_EQ(lbcert_show(json("{'json': true}"), &data, certificate, next()), LBCERT_OK);
    EXPECT(says(LBCERT_ANSWER, "'b','weight':0.5"));
    EXPECT_EQ(lbcert_show_columns("{}", &data, data.weights, certificate, next()), LBCERT_BAD_ARGUMENT);
    data.weights = (const double[]){1, 0.5, 3, -4};
    EXPECT_EQ(lbcert_show("{}", &data, certificate, next()), LBCERT_BAD_WEIGHT);
    data.weights = NULL;
    EXPECT_EQ(lbcert_show("{}", &data, certificate, next()), LBCERT_BAD_REQUEST);
    lbcert_outcome_free(source);
}

static uint32_t count_calls(const lbcert_progress *progress, void *calls) {
    return ++*(int *)calls && progress->best >= progress->lower_bound;
}

static void a_fit_takes_its_keys_and_gives_its_table(void) {
    const lbcert_file files[] = {FILE_OF("m.csv", ",a,b,c\np,1,1,0\nq,0,1,1\nr,1,0,1\ns,NA,1,1\n"),
                                 FILE_OF("own", "b\na\nc\n")};
    EXPECT_EQ(run("{'problem': 'fit', 'cost': 'gaps', 'effort': 1, 'seed': 2, 'exact': true,"
                  "'prove': true, 'given': 'own', 'reordered': true, 'json': true}", files, 2),
              LBCERT_OK);
    EXPECT(says(LBCERT_ANSWER, "'cost':'gaps'") && says(LBCERT_ANSWER, "'optimal':true"));
    EXPECT(says(LBCERT_ANSWER, "'given':{'order':['b','a','c'],'total':1") && says(LBCERT_ANSWER, "'packing'"));
    EXPECT(says(LBCERT_REORDERED, "NA") && !says(LBCERT_WARNINGS, ""));

    int calls = 0;
    const lbcert_file tangled = FILE_OF("m.sets", "p: a b\nq: b c\nr: c a\ns: a d\nt: b d\nu: c d e\nv: e a\n");
    const char *endless = json("{'problem': 'fit', 'effort': 4000000000}");
    EXPECT_EQ(lbcert_run(endless, &tangled, 1, count_calls, &calls, next()), LBCERT_OK);
    EXPECT_EQ(calls, 1);
}

static void undecided_cells_go_out_and_come_in_beside_the_data(void) {
    const lbcert_file table = FILE_OF("m.csv", ",a,b,c\np,1,NA,1\n");
    const char *claim = json("{'format':1,'problem':'fit','cost':'gaps','order':['a','b','c'],"
                             "'total':0,'segments':[3]}");
    lbcert_outcome *source;
    EXPECT_EQ(lbcert_read(json("{'problem': 'fit'}"), &table, 1, &source), LBCERT_OK);
    const lbcert_data *data = lbcert_outcome_data(source);
    const lbcert_matrix *cells = lbcert_outcome_undecided(source), other = matrix_of(3, "1,,");
    EXPECT(cells->rows == 1 && cells->columns == 3 && entry_count(cells) == 1 && *cells->entries == 1);
    EXPECT_EQ(lbcert_show_noisy("{}", data, cells, claim, next()), LBCERT_OK);
    const lbcert_matrix with_ones = matrix_of(3, "1021,");
    const char *picture = json("{'svg': true}");
    EXPECT_EQ(lbcert_show_noisy(picture, data, cells, claim, next()), LBCERT_OK);
    const char *svg = lbcert_outcome_text(outcome, LBCERT_SVG);
    const char *drawn = strcpy(borrow(strlen(svg) + 1), svg);
    EXPECT_EQ(lbcert_show_noisy(picture, data, &with_ones, claim, next()), LBCERT_OK);
    EXPECT(!strcmp(lbcert_outcome_text(outcome, LBCERT_SVG), drawn));
    EXPECT(!lbcert_outcome_undecided(outcome) && !lbcert_outcome_undecided(NULL));
    EXPECT_EQ(lbcert_show("{}", data, claim, next()), LBCERT_BAD_REQUEST);
    EXPECT_EQ(lbcert_show_noisy("{}", data, &other, claim, next()), LBCERT_BAD_ARGUMENT);
    lbcert_outcome_free(source);
}

static lbcert_status run_data(const char *request, const lbcert_data *data, const uint8_t *marks,
                              const char *certificate) {
    const lbcert_file saved = {"saved", certificate, certificate ? strlen(certificate) : 0};
    return lbcert_run_data(json(request), data, NULL, NULL, marks, &saved, certificate != NULL, NULL,
                           NULL, next());
}

static void the_callers_own_data_is_answered_and_checked(void) {
    const uint32_t starts[] = {0, 1, 2, 3};
    const double weights[] = {2, 0.5, 1};
    lbcert_data data = {0, matrix_of(3, "01,12,20,"), {starts, "pqr"}, {starts, "abc"}, weights};
    EXPECT_EQ(run_data("{'problem': 'c1p'}", &data, NULL, NULL), LBCERT_OK);
    EXPECT(!lbcert_outcome_holds(outcome) && says(LBCERT_ANSWER, "data: 3 rows, 3 columns, 6 ones\n"));
    EXPECT_EQ(run_data("{'problem': 'repair', 'json': true}", &data, NULL, NULL), LBCERT_OK);
    EXPECT(says(LBCERT_ANSWER, "'dropped':[{'row':'q','weight':0.5}]"));

    const char *check = "{'certificate': 'saved'}", *saved = copy_of_answer();
    EXPECT(run_data(check, &data, NULL, saved) == LBCERT_OK && lbcert_outcome_holds(outcome));
    data.weights = NULL;
    EXPECT(run_data(check, &data, NULL, saved) == LBCERT_OK && !lbcert_outcome_holds(outcome));
    saved = json("{'format':1,'problem':'circular','input':{'transpose':true},'holds':true,"
                 "'order':['a','b','c']}");
    EXPECT(run_data(check, &data, NULL, saved) == LBCERT_OK && lbcert_outcome_holds(outcome));

    EXPECT_EQ(run_data("{'problem': 'c1p', 'transpose': true}", &data, NULL, NULL), LBCERT_BAD_REQUEST);
    EXPECT_EQ(run_data("{'problem': 'chordal'}", &data, NULL, NULL), LBCERT_BAD_REQUEST);
    EXPECT(says(LBCERT_ERROR, "a matrix, not a graph"));
    EXPECT_EQ(run_data("{'problem': 'c1p'}", NULL, NULL, NULL), LBCERT_NULL_ARGUMENT);

    const char *with_ends = "{'problem': 'tree', 'rings': true, 'telomeres': true}";
    const uint8_t marks[] = {1, 0, 0}, bad_marks[] = {2, 0, 0};
    EXPECT(run_data("{'problem': 'tree', 'rings': true}", &data, NULL, NULL) == LBCERT_OK &&
           lbcert_outcome_holds(outcome));
    EXPECT(run_data(with_ends, &data, marks, NULL) == LBCERT_OK && !lbcert_outcome_holds(outcome));
    EXPECT(run_data(check, &data, marks, saved) == LBCERT_OK && says(LBCERT_ANSWER, "telomere rows"));
    EXPECT_EQ(run_data(with_ends, &data, bad_marks, NULL), LBCERT_BAD_ARGUMENT);
    EXPECT_EQ(run_data("{'problem': 'tree'}", &data, marks, NULL), LBCERT_BAD_ARGUMENT);

    data = (lbcert_data){1, matrix_of(3, "1,02,1,"), {starts, "abc"}, {NULL, NULL}, NULL};
    EXPECT(run_data("{'problem': 'interval'}", &data, NULL, NULL) == LBCERT_OK &&
           lbcert_outcome_holds(outcome));
    EXPECT_EQ(run_data("{'problem': 'c1p'}", &data, NULL, NULL), LBCERT_BAD_REQUEST);
    data.matrix = matrix_of(3, "1,2,1,");
    EXPECT_EQ(run_data("{'problem': 'interval'}", &data, NULL, NULL), LBCERT_NOT_SYMMETRIC);
}

int main(void) {
    RUN(the_callers_own_data_is_answered_and_checked);
    RUN(one_call_gives_every_form_of_an_answer);
    RUN(a_saved_answer_is_checked_with_the_weights_that_it_names);
    RUN(the_watch_ends_a_search_with_the_best_so_far);
    RUN(a_bad_request_says_what_is_wrong);
    RUN(bad_files_and_pointers_get_a_status_and_a_message);
    RUN(reading_gives_arrays_labels_and_weights);
    RUN(an_answer_of_the_callers_is_checked_and_then_shown);
    RUN(the_weights_of_columns_go_out_and_come_in_beside_the_data);
    RUN(a_graph_has_the_weights_of_its_vertices);
    RUN(a_fit_takes_its_keys_and_gives_its_table);
    RUN(undecided_cells_go_out_and_come_in_beside_the_data);
    next();
    return summary();
}
