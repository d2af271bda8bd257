#include "genomes.h"

#include <string.h>

#include "brute.h"
#include "harness.h"
#include "inputs.h"

lbcert_genome genome_of(uint32_t topology, uint32_t columns, const char *rows) {
    const size_t room = strlen(rows) + 1;
    char *plain = borrow(room), *next = plain;
    uint8_t *marks = memset(borrow(room), 0, room), *mark = marks;
    for (; *rows; mark += *rows++ == ',')
        if (*rows == 'T') *mark = 1;
        else *next++ = *rows;
    *next = 0;
    return (lbcert_genome){matrix_of(columns, plain), topology, marks};
}

lbcert_genome random_genome(uint32_t topology, uint32_t rows, uint32_t columns, uint64_t *seed) {
    char *text = borrow(5 * rows + 1), *next = text;
    for (uint32_t row = 0; row < rows; row++) {
        for (uint32_t size = 2 + !random_below(seed, 4); size > 0; size--)
            *next++ = (char)('0' + random_below(seed, columns));
        if (topology != LBCERT_CIRCULAR && !random_below(seed, 5)) *next++ = 'T';
        *next++ = ',';
    }
    *next = 0;
    return genome_of(topology, columns, text);
}

static uint32_t mask_of(const lbcert_matrix *matrix, uint32_t row) {
    uint32_t mask = 0;
    for (uint32_t at = matrix->starts[row]; at < matrix->starts[row + 1]; at++)
        mask |= 1u << matrix->entries[at];
    return mask;
}

// Columns that are ordered together.
typedef struct {
    uint32_t columns;
    int is_circle;
} molecule;

static molecule molecule_of(const lbcert_genome *genome, uint32_t column) {
    const lbcert_matrix *matrix = &genome->matrix;
    if (genome->topology != LBCERT_RINGS)
        return (molecule){(1u << matrix->columns) - 1, genome->topology == LBCERT_CIRCULAR};
    molecule it = {1u << column, 1};
    for (uint32_t round = 0; round < matrix->rows; round++)
        for (uint32_t row = 0; row < matrix->rows; row++) {
            if (!(mask_of(matrix, row) & it.columns)) continue;
            it.columns |= mask_of(matrix, row);
            it.is_circle &= !genome->telomeres[row];
        }
    return it;
}

int genome_suits(const lbcert_genome *genome, uint32_t kept, const uint32_t *order) {
    const lbcert_matrix *matrix = &genome->matrix;
    // Bit p of `crossed` says that a row has both of the places p - 1 and p.
    uint32_t crossed = 0, at_ends[32], end_count = 0;
    for (uint32_t row = 0; row < matrix->rows; row++) {
        if (!(kept >> row & 1)) continue;
        const molecule around = molecule_of(genome, matrix->entries[matrix->starts[row]]);
        uint32_t places = 0, stretches = 0, first = 0, last = 0, seen = 0;
        for (uint32_t place = 0; place < matrix->columns; place++) {
            if (!(around.columns >> order[place] & 1)) continue;
            const uint32_t has = mask_of(matrix, row) >> order[place] & 1;
            if (!seen++) first = has;
            stretches += has && !last;
            last = has, places |= has << place;
        }
        if (stretches > (around.is_circle && first && last ? 2u : 1u)) return 0;
        crossed |= places & places << 1;
        if (genome->telomeres[row]) at_ends[end_count++] = places ^ places << 1;
    }
    for (uint32_t i = 0; i < end_count; i++)
        if ((at_ends[i] & crossed) == at_ends[i]) return 0;
    return 1;
}

// Whether the molecules come one after the other by their least columns, each circle from that one.
static int is_canonical(const molecule *molecules, const uint32_t *order, uint32_t columns) {
    uint32_t open = 0, seen = 0;
    for (uint32_t place = 0; place < columns; place++) {
        if (!(open & ~seen)) {
            uint32_t least = 0;
            while (seen >> least & 1) least++;
            open = molecules[least].columns;
            if (molecules[least].is_circle && order[place] != least) return 0;
        }
        if (!(open >> order[place] & 1)) return 0;
        seen |= 1u << order[place];
    }
    return 1;
}

uint32_t count_genome_orders(const lbcert_genome *genome, uint32_t kept) {
    const uint32_t columns = genome->matrix.columns;
    uint32_t order[MOST_COLUMNS], count = 0;
    molecule molecules[MOST_COLUMNS];
    for (uint32_t i = 0; i < columns; i++) order[i] = i, molecules[i] = molecule_of(genome, i);
    do count += is_canonical(molecules, order, columns) && genome_suits(genome, kept, order);
    while (permute(order, columns));
    return count;
}
