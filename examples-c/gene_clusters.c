// Finds an order of genes that keeps each cluster together, or the clusters that forbid one.
//
//     gene_clusters [FILE]
//
// Each line is a cluster: its name, a colon, and its genes. A # starts a comment. The exit status
// is 0 for an order, 1 for none and 2 for an error.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lbcert.h"

#define BLANKS " \t\r"

typedef struct {
    char *text;  // the names point into it
    const char **clusters, **genes;
    uint32_t *starts, *entries;
    lbcert_matrix matrix;  // a row for each cluster, a column for each gene
} dataset;

static void die(const char *subject, const char *message) {
    fprintf(stderr, "gene_clusters: %s: %s\n", subject, message);
    exit(2);
}

static void *allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) die("input", "out of memory");
    return memory;
}

static char *read_text(FILE *file, const char *name) {
    char *text = NULL;
    size_t size = 0;
    for (size_t capacity = 4096;; capacity *= 2) {
        if (capacity > INT32_MAX || !(text = realloc(text, capacity))) die(name, "too large");
        size += fread(text + size, 1, capacity - size, file);
        if (ferror(file)) die(name, "cannot be read");
        if (size < capacity) break;
    }
    if (memchr(text, '\0', size)) die(name, "is not text");
    text[size] = '\0';
    return text;
}

// `slots` is a hash table of column numbers plus one. A new gene gets the next column.
static uint32_t column_of(dataset *data, uint32_t *slots, size_t slot_count, const char *gene) {
    size_t slot = 0;
    for (const char *c = gene; *c; c++) slot = slot * 1000003 + (unsigned char)*c;
    for (slot %= slot_count; slots[slot]; slot = (slot + 1) % slot_count)
        if (!strcmp(data->genes[slots[slot] - 1], gene)) return slots[slot] - 1;
    data->genes[data->matrix.columns] = gene;
    slots[slot] = ++data->matrix.columns;
    return slots[slot] - 1;
}

static dataset parse(char *text, const char *name) {
    size_t most = strlen(text) / 2 + 1;  // of words, and so of anything else
    dataset data = {text,
                    allocate(most, sizeof(char *)),
                    allocate(most, sizeof(char *)),
                    allocate(most + 1, sizeof(uint32_t)),
                    allocate(most, sizeof(uint32_t)),
                    {0, 0, NULL, NULL}};
    uint32_t *slots = allocate(2 * most, sizeof *slots), count = 0;
    unsigned long number = 1;
    for (char *line = text, *next; line; line = next, number++) {
        if ((next = strchr(line, '\n'))) *next++ = '\0';
        line[strcspn(line, "#")] = '\0';
        line += strspn(line, BLANKS);
        if (!*line) continue;
        char *colon = strchr(line, ':');
        if (!colon) {
            fprintf(stderr, "gene_clusters: %s:%lu: expected `name: genes`\n", name, number);
            exit(2);
        }
        *colon = '\0';
        for (char *gene = strtok(colon + 1, BLANKS); gene; gene = strtok(NULL, BLANKS))
            data.entries[count++] = column_of(&data, slots, 2 * most, gene);
        data.clusters[data.matrix.rows++] = line;
        data.starts[data.matrix.rows] = count;
    }
    free(slots);
    data.matrix.starts = data.starts;
    data.matrix.entries = data.entries;
    return data;
}

static void print_order(const dataset *data, const uint32_t *order) {
    printf("order:");
    for (uint32_t i = 0; i < data->matrix.columns; i++) printf(" %s", data->genes[order[i]]);
    printf("\n");
}

static void print_conflict(const dataset *data, lbcert_tucker tucker) {
    printf("no order: %u clusters form a Tucker submatrix of family %s\n",
           (unsigned)tucker.row_count, lbcert_tucker_family_name(tucker.family));
    for (uint32_t i = 0; i < tucker.row_count; i++) {
        printf("  %s:", data->clusters[tucker.rows[i]]);
        for (uint32_t j = 0; j < tucker.column_count; j++)
            if (lbcert_tucker_has_one(tucker.family, tucker.row_count, i, j))
                printf(" %s", data->genes[tucker.columns[j]]);
        printf("\n");
    }
}

int main(int argc, char **argv) {
    if (argc > 2) die("usage", "gene_clusters [FILE]");
    const char *name = argc == 2 ? argv[1] : "standard input";
    FILE *file = argc == 2 ? fopen(name, "rb") : stdin;
    if (!file) die(name, "cannot be opened");
    dataset data = parse(read_text(file, name), name);
    fclose(file);

    // The answer lives in the workspace, so the checker needs a buffer of its own.
    const lbcert_matrix *matrix = &data.matrix;
    size_t entries = matrix->starts[matrix->rows];
    size_t bytes = lbcert_c1p_workspace(matrix->rows, matrix->columns, entries);
    size_t scratch_bytes = lbcert_c1p_check_workspace(matrix->rows, matrix->columns, entries);
    void *workspace = malloc(bytes), *scratch = malloc(scratch_bytes);
    if (!workspace || !scratch) die(name, "out of memory");

    lbcert_c1p_result result;
    lbcert_status status = lbcert_c1p(matrix, workspace, bytes, &result);
    if (status == LBCERT_OK) status = lbcert_c1p_check(matrix, &result, scratch, scratch_bytes);
    if (status != LBCERT_OK) die(name, lbcert_status_message(status));
    if (result.holds) print_order(&data, result.order);
    else print_conflict(&data, result.tucker);

    void *owned[] = {workspace,  scratch,     data.text,   data.clusters,
                     data.genes, data.starts, data.entries};
    for (size_t i = 0; i < sizeof owned / sizeof *owned; i++) free(owned[i]);
    return !result.holds;
}
