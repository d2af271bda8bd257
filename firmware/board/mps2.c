// Start-up for the Cortex-M4 of QEMU's mps2-an386. Output and exit go through semihosting.
// After `main` it prints how much stack the whole program has used.
#include <stdint.h>

#include "board.h"

// From mps2.ld.
extern uint32_t data_image[], data_start[], data_end[], bss_end[], stack_bottom[], stack_top[];

int main(void);
void reset(void);
_Noreturn void abort(void);

enum { SYS_WRITE0 = 0x04, SYS_EXIT_EXTENDED = 0x20, APPLICATION_EXIT = 0x20026 };
enum { ABORTED = 134, FAULTED = 139 };

#define CPACR (*(volatile uint32_t *)0xE000ED88)
#define PAINT 0xC0DEFACEu

static void semihost(uint32_t operation, const void *argument) {
    register uint32_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void board_print(const char *text) { semihost(SYS_WRITE0, text); }

_Noreturn static void stop(int status) {
    const uint32_t reason[] = {APPLICATION_EXIT, (uint32_t)status};
    for (;;) semihost(SYS_EXIT_EXTENDED, reason);
}

// Only a bug in lbcert can lead here.
void abort(void) { stop(ABORTED); }

static void fault(void) { stop(FAULTED); }

static void paint_stack(void) {
    volatile uint32_t *in_use;
    __asm__ volatile("mov %0, sp" : "=r"(in_use));
    for (volatile uint32_t *word = stack_bottom; word < in_use; word++) *word = PAINT;
}

static void report_stack(void) {
    const volatile uint32_t *deepest = stack_bottom;
    while (*deepest == PAINT) deepest++;
    char line[] = "stack:       \n", *digit = line + sizeof line - 2;
    for (uintptr_t bytes = (uintptr_t)stack_top - (uintptr_t)deepest; bytes > 0; bytes /= 10)
        *--digit = (char)('0' + bytes % 10);
    board_print(line);
}

void reset(void) {
    // The FPU is off at reset, and code for the hard-float ABI may use it anywhere.
    CPACR |= 0xFu << 20;
    __asm__ volatile("dsb; isb" ::: "memory");
    const uint32_t *image = data_image;
    for (volatile uint32_t *word = data_start; word < bss_end; word++)
        *word = word < data_end ? *image++ : 0;
    paint_stack();
    int status = main();
    report_stack();
    stop(status);
}

// The stack, reset, NMI and hard fault. The other faults escalate to the last.
__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*handlers[3])(void);
} vectors = {stack_top, {reset, fault, fault}};
