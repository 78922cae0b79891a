#pragma once

#include "emu/inspect/listing.hpp"

namespace forthrex::inspect {

// If the line is a call that the compiler follows with data, such as a far call or a string, makes
// the line cover the data too, and says what it is.
void add_inline_data(const Machine& machine, const Program& program, ListingLine& line);

// Names an operand that no symbol holds: an object, a class, a LABEL, or the entry of a method.
void name_operand(const ForthView& forth, ListingLine& line);

// If the line lies among the cells of a threaded list, makes it that cell and its argument.
void show_threaded_cell(const Machine& machine, const Program& program, ListingLine& line);

}  // namespace forthrex::inspect
