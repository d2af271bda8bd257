// Reads a matrix in any of lbcert's formats, finds its lightest repair, and saves the certificate
// and a picture. The search ends early after a minute or on Ctrl-C, with the best repair so far.
//
//     cc repair_file.c $(pkg-config --cflags --libs lbcert-hosted) -o repair_file
//     ./repair_file markers.acs answer.json answer.svg
//     lbcert check markers.acs answer.json
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "lbcert_hosted.h"

static volatile sig_atomic_t is_interrupted;

static void interrupt(int signal_number) {
    (void)signal_number;
    is_interrupted = 1;
}

// `context` points to the time at which to report next.
static uint32_t watch(const lbcert_progress *progress, void *context) {
    double *next_report = context;
    if (progress->seconds >= *next_report) {
        fprintf(stderr, "the least weight is between %g and %g\n", progress->lower_bound,
                progress->best);
        *next_report = progress->seconds + 1;
    }
    return is_interrupted || progress->seconds >= 60;
}

// The whole file, or null.
static char *load(const char *path, size_t *size) {
    FILE *file = fopen(path, "rb");
    if (!file) return NULL;
    char *bytes = NULL;
    size_t room = *size = 0;
    while (*size == room) {
        char *grown = realloc(bytes, room = 2 * room + 4096);
        if (!grown) break;
        bytes = grown;
        *size += fread(bytes + *size, 1, room - *size, file);
    }
    if (!feof(file)) free(bytes), bytes = NULL;
    fclose(file);
    return bytes;
}

static int save(const char *path, const char *text) {
    FILE *file = fopen(path, "wb");
    int is_written = file && fputs(text, file) != EOF;
    if (file && fclose(file) == 0 && is_written) return 1;
    perror(path);
    return 0;
}

int main(int count, char **arguments) {
    if (count != 4) {
        fputs("usage: repair_file MATRIX CERTIFICATE PICTURE\n", stderr);
        return 2;
    }
    size_t size;
    char *bytes = load(arguments[1], &size);
    if (!bytes) {
        perror(arguments[1]);
        return 2;
    }

    const char *request =
        "{\"problem\": \"repair\", \"exact\": true, \"json\": true, \"svg\": true}";
    lbcert_file file = {arguments[1], bytes, size};
    lbcert_outcome *outcome;
    double next_report = 1;
    signal(SIGINT, interrupt);
    lbcert_status status = lbcert_run(request, &file, 1, watch, &next_report, &outcome);
    free(bytes);

    const char *warnings = lbcert_outcome_text(outcome, LBCERT_WARNINGS);
    if (warnings) fputs(warnings, stderr);
    if (status != LBCERT_OK) fprintf(stderr, "%s\n", lbcert_outcome_text(outcome, LBCERT_ERROR));
    int is_saved = status == LBCERT_OK &&
                   save(arguments[2], lbcert_outcome_text(outcome, LBCERT_ANSWER)) &&
                   save(arguments[3], lbcert_outcome_text(outcome, LBCERT_SVG));
    lbcert_outcome_free(outcome);
    return is_saved ? 0 : 2;
}
