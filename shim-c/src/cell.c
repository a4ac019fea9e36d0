/* Cells on the heap. CSPICE itself only has macros that declare them statically. */
#include "caraway_shim.h"

#include <stdlib.h>

/* The Fortran layer keeps a cell's size and cardinality in this many elements before the first. */
#define CONTROL_ELEMENTS 6

/* It encodes each of those numbers in five characters, and C adds a terminator. */
#define SHORTEST_STRING_BYTES 6

caraway_cell *caraway_cell_new(caraway_cell_type type, int32_t size, int32_t length) {
    bool holds_strings = type == CARAWAY_CELL_CHARACTER;
    if (size < 0 || (holds_strings && length < SHORTEST_STRING_BYTES)) {
        return NULL;
    }
    size_t element_bytes = holds_strings                 ? (size_t)length
                           : type == CARAWAY_CELL_DOUBLE ? sizeof(double)
                                                         : sizeof(int32_t);
    caraway_cell *cell = calloc(1, sizeof *cell);
    char *base = calloc((size_t)size + CONTROL_ELEMENTS, element_bytes);
    if (cell == NULL || base == NULL) {
        free(cell);
        free(base);
        return NULL;
    }
    cell->type = (int32_t)type;
    cell->length = holds_strings ? length : 0;
    cell->size = size;
    cell->is_set = 1;
    cell->base = base;
    cell->data = base + CONTROL_ELEMENTS * element_bytes;
    return cell;
}

void caraway_cell_free(caraway_cell *cell) {
    if (cell != NULL) {
        free(cell->base);
        free(cell);
    }
}
