// Genomes for the tests, in borrowed memory, and their definition tried on every permutation.
#ifndef GENOMES_H
#define GENOMES_H

#include "lbcert.h"

#ifdef __cplusplus
extern "C" {
#endif

// As `matrix_of`. A T in a row marks it as a telomere row: "01T,12,".
lbcert_genome genome_of(uint32_t topology, uint32_t columns, const char *rows);

// Short rows that are never empty, and unless it is circular a few telomere rows.
lbcert_genome random_genome(uint32_t topology, uint32_t rows, uint32_t columns, uint64_t *seed);

// Whether `order` suits the rows in the mask `kept`. Each ring is read off it by itself.
int genome_suits(const lbcert_genome *genome, uint32_t kept, const uint32_t *order);

// The number of orders that do. Each circle starts at its least column, and rings do not mix.
uint32_t count_genome_orders(const lbcert_genome *genome, uint32_t kept);

#ifdef __cplusplus
}
#endif

#endif
