// Passes R's vectors to lbcert_hosted.h and back. R/engine.R describes the lists.
#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>
#include <Rinternals.h>
#include <setjmp.h>
#include <string.h>

#include "lbcert_hosted.h"

static const char *DATA_FIELDS[] = {"is_graph",  "row_keys", "column_keys",    "ones",
                                    "undecided", "weights",  "column_weights", "marks", ""};
enum { IS_GRAPH, ROW_KEYS, COLUMN_KEYS, ONES, UNDECIDED, WEIGHTS, COLUMN_WEIGHTS, MARKS, FIELDS };

// From R to C. The memory is R's, and lasts until the call returns.

// An answer carries its data, and may have been edited, so no vector is taken on trust.
static void require(int is_sound) {
    if (!is_sound) Rf_error("the data inside this object is damaged");
}

// A negative `length` allows any.
static SEXP expect(SEXP vector, int type, R_xlen_t length) {
    require((int)TYPEOF(vector) == type && (length < 0 || XLENGTH(vector) == length));
    return vector;
}

static const char *text_in(SEXP text) {
    return Rf_translateCharUTF8(STRING_ELT(expect(text, STRSXP, 1), 0));
}

static lbcert_labels labels_in(SEXP keys) {
    R_xlen_t count = XLENGTH(expect(keys, STRSXP, -1));
    uint32_t *starts = (uint32_t *)R_alloc((size_t)count + 1, sizeof *starts);
    size_t size = 0;
    for (R_xlen_t at = 0; at < count; at++) {
        starts[at] = (uint32_t)size;
        size += (size_t)LENGTH(STRING_ELT(keys, at));
    }
    if (size > UINT32_MAX) Rf_error("the names take 4 GiB or more");
    starts[count] = (uint32_t)size;
    char *text = R_alloc(size + 1, 1);
    for (R_xlen_t at = 0; at < count; at++)
        memcpy(text + starts[at], CHAR(STRING_ELT(keys, at)), starts[at + 1] - starts[at]);
    return (lbcert_labels){starts, text};
}

static lbcert_matrix matrix_in(SEXP cells, R_xlen_t rows, R_xlen_t columns) {
    const int *starts = INTEGER(expect(VECTOR_ELT(expect(cells, VECSXP, 2), 0), INTSXP, rows + 1));
    require(starts[rows] >= 0);
    SEXP entries = expect(VECTOR_ELT(cells, 1), INTSXP, starts[rows]);
    return (lbcert_matrix){(uint32_t)rows, (uint32_t)columns, (const uint32_t *)starts,
                           starts[rows] ? (const uint32_t *)INTEGER(entries) : NULL};
}

static const double *weights_in(SEXP weights, R_xlen_t count) {
    return Rf_isNull(weights) || count == 0 ? NULL : REAL(expect(weights, REALSXP, count));
}

typedef struct {
    lbcert_data data;
    const lbcert_matrix *undecided;
    const double *column_weights;
    const uint8_t *marks;
} held;

static held data_in(SEXP list) {
    require(XLENGTH(expect(list, VECSXP, -1)) >= FIELDS);
    held it = {0};
    it.data.is_graph = Rf_asLogical(VECTOR_ELT(list, IS_GRAPH)) == TRUE;
    SEXP row_keys = VECTOR_ELT(list, ROW_KEYS), column_keys = VECTOR_ELT(list, COLUMN_KEYS);
    it.data.row_labels = labels_in(row_keys);
    it.data.column_labels = labels_in(column_keys);
    R_xlen_t rows = XLENGTH(row_keys), columns = it.data.is_graph ? rows : XLENGTH(column_keys);
    it.data.matrix = matrix_in(VECTOR_ELT(list, ONES), rows, columns);
    it.data.weights = weights_in(VECTOR_ELT(list, WEIGHTS), rows);
    it.column_weights = weights_in(VECTOR_ELT(list, COLUMN_WEIGHTS), columns);
    if (!Rf_isNull(VECTOR_ELT(list, UNDECIDED))) {
        lbcert_matrix *undecided = (lbcert_matrix *)R_alloc(1, sizeof *undecided);
        *undecided = matrix_in(VECTOR_ELT(list, UNDECIDED), rows, columns);
        it.undecided = undecided;
    }
    if (!Rf_isNull(VECTOR_ELT(list, MARKS)))
        it.marks = RAW(expect(VECTOR_ELT(list, MARKS), RAWSXP, rows));
    return it;
}

// `files` is a named list of raw vectors.
static const lbcert_file *files_in(SEXP files) {
    R_xlen_t count = XLENGTH(expect(files, VECSXP, -1));
    lbcert_file *all = (lbcert_file *)R_alloc((size_t)count + 1, sizeof *all);
    for (R_xlen_t at = 0; at < count; at++) {
        SEXP name = STRING_ELT(expect(Rf_getAttrib(files, R_NamesSymbol), STRSXP, count), at);
        SEXP bytes = expect(VECTOR_ELT(files, at), RAWSXP, -1);
        all[at] = (lbcert_file){Rf_translateCharUTF8(name), RAW(bytes), (size_t)XLENGTH(bytes)};
    }
    return all;
}

// From C to R.

static SEXP vector_out(SEXPTYPE type, const void *values, size_t count) {
    SEXP vector = Rf_allocVector(type, (R_xlen_t)count);
    if (count == 0) return vector;
    if (type == INTSXP) memcpy(INTEGER(vector), values, count * sizeof(int));
    if (type == REALSXP) memcpy(REAL(vector), values, count * sizeof(double));
    if (type == RAWSXP) memcpy(RAW(vector), values, count);
    return vector;
}

static SEXP optional_out(SEXPTYPE type, const void *values, size_t count) {
    return values ? vector_out(type, values, count) : R_NilValue;
}

static SEXP labels_out(lbcert_labels labels, uint32_t count) {
    SEXP keys = PROTECT(Rf_allocVector(STRSXP, count));
    for (uint32_t at = 0; at < count; at++) {
        int size = (int)(labels.starts[at + 1] - labels.starts[at]);
        SET_STRING_ELT(keys, at, Rf_mkCharLenCE(labels.text + labels.starts[at], size, CE_UTF8));
    }
    UNPROTECT(1);
    return keys;
}

static SEXP matrix_out(const lbcert_matrix *matrix) {
    if (!matrix) return R_NilValue;
    uint32_t count = matrix->starts[matrix->rows];
    if (count > INT_MAX) Rf_error("the file has more ones than R can count");
    SEXP cells = PROTECT(Rf_mkNamed(VECSXP, (const char *[]){"starts", "entries", ""}));
    SET_VECTOR_ELT(cells, 0, vector_out(INTSXP, matrix->starts, (size_t)matrix->rows + 1));
    SET_VECTOR_ELT(cells, 1, vector_out(INTSXP, matrix->entries, count));
    UNPROTECT(1);
    return cells;
}

static SEXP data_out(const lbcert_outcome *outcome) {
    const lbcert_data *data = lbcert_outcome_data(outcome);
    if (!data) return R_NilValue;
    uint32_t rows = data->matrix.rows, columns = data->is_graph ? 0 : data->matrix.columns;
    SEXP list = PROTECT(Rf_mkNamed(VECSXP, DATA_FIELDS));
    SET_VECTOR_ELT(list, IS_GRAPH, Rf_ScalarLogical((int)data->is_graph));
    SET_VECTOR_ELT(list, ROW_KEYS, labels_out(data->row_labels, rows));
    SET_VECTOR_ELT(list, COLUMN_KEYS, labels_out(data->column_labels, columns));
    SET_VECTOR_ELT(list, ONES, matrix_out(&data->matrix));
    SET_VECTOR_ELT(list, UNDECIDED, matrix_out(lbcert_outcome_undecided(outcome)));
    SET_VECTOR_ELT(list, WEIGHTS, optional_out(REALSXP, data->weights, rows));
    SET_VECTOR_ELT(list, COLUMN_WEIGHTS,
                   optional_out(REALSXP, lbcert_outcome_column_weights(outcome), columns));
    SET_VECTOR_ELT(list, MARKS, optional_out(RAWSXP, lbcert_outcome_telomeres(outcome), rows));
    UNPROTECT(1);
    return list;
}

static SEXP copy_outcome(void *outcome) {
    const char *names[] = {"answer", "error", "warnings", "svg", "data", ""};
    const uint32_t parts[] = {LBCERT_ANSWER, LBCERT_ERROR, LBCERT_WARNINGS, LBCERT_SVG};
    SEXP list = PROTECT(Rf_mkNamed(VECSXP, names));
    for (int at = 0; at < 4; at++) {
        const char *text = lbcert_outcome_text(outcome, parts[at]);
        if (text) SET_VECTOR_ELT(list, at, Rf_ScalarString(Rf_mkCharCE(text, CE_UTF8)));
    }
    SET_VECTOR_ELT(list, 4, data_out(outcome));
    UNPROTECT(1);
    return list;
}

static void free_outcome(void *outcome) { lbcert_outcome_free(outcome); }

// Frees the outcome, even if R fails to copy it.
static SEXP outcome_out(lbcert_outcome *outcome) {
    return R_ExecWithCleanup(copy_outcome, outcome, free_outcome, outcome);
}

// An interrupt makes R jump out of the function that looks for it, and no jump may cross the library.
// So the watch catches the jump and ends the search, and the jump goes on once the call has returned.

typedef struct {
    double time_limit;
    SEXP jump;
    int is_interrupted;
} watcher;

static SEXP look_for_interrupt(void *unused) {
    (void)unused;
    R_CheckUserInterrupt();
    return R_NilValue;
}

static void catch_jump(void *back, Rboolean is_jumping) {
    if (is_jumping) longjmp(*(jmp_buf *)back, 1);
}

static uint32_t watch(const lbcert_progress *progress, void *context) {
    watcher *it = context;
    jmp_buf back;
    if (it->is_interrupted) return 1;
    if (setjmp(back)) {
        it->is_interrupted = 1;
        return 1;
    }
    R_UnwindProtect(look_for_interrupt, NULL, catch_jump, &back, it->jump);
    return progress->seconds > it->time_limit;
}

// The calls.

static SEXP read_files(SEXP request, SEXP files) {
    const char *text = text_in(request);
    const lbcert_file *all = files_in(files);
    lbcert_outcome *outcome;
    lbcert_read(text, all, (size_t)XLENGTH(files), &outcome);
    return outcome_out(outcome);
}

static SEXP run(SEXP request, SEXP data, SEXP files, SEXP time_limit) {
    const char *text = text_in(request);
    const lbcert_file *all = files_in(files);
    held it = data_in(data);
    watcher watching = {Rf_asReal(time_limit), PROTECT(R_MakeUnwindCont()), 0};
    lbcert_outcome *outcome;
    lbcert_run_data(text, &it.data, it.undecided, it.column_weights, it.marks, all,
                    (size_t)XLENGTH(files), watch, &watching, &outcome);
    if (watching.is_interrupted) {
        lbcert_outcome_free(outcome);
        R_ContinueUnwind(watching.jump);
    }
    UNPROTECT(1);
    return outcome_out(outcome);
}

static SEXP show(SEXP request, SEXP data, SEXP certificate) {
    const char *text = text_in(request), *saved = text_in(certificate);
    held it = data_in(data);
    lbcert_outcome *outcome;
    if (it.column_weights)
        lbcert_show_columns(text, &it.data, it.column_weights, saved, &outcome);
    else
        lbcert_show_noisy(text, &it.data, it.undecided, saved, &outcome);
    return outcome_out(outcome);
}

// Any function may be cast through this type without a warning.
#define ROUTINE(name, arguments) {#name, (DL_FUNC)(void (*)(void))name, arguments}

attribute_visible void R_init_lbcert(DllInfo *library) {
    static const R_CallMethodDef routines[] = {
        ROUTINE(read_files, 2), ROUTINE(run, 4), ROUTINE(show, 3), {NULL, NULL, 0}};
    R_registerRoutines(library, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
}
