// The editor's larger commands.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "emu/inspect/editor/syntax.hpp"
#include "emu/inspect/editor/text_buffer.hpp"

namespace forthrex::inspect {

// A new line, as far in as the one before, or further inside a definition.
void break_line(TextBuffer& text);
// These work on the selected lines.
void indent_lines(TextBuffer& text, bool inwards);
void toggle_comment(TextBuffer& text, Language language);

// The run of characters at this point that a Forth name or an assembler's symbol could be.
[[nodiscard]] TextRange word_at(const TextBuffer& text, TextPoint point, Language language);

// Where each match starts in a line. Letter case does not count.
[[nodiscard]] std::vector<std::size_t> matches_in(std::string_view line, std::string_view wanted);
// Selects the next match, going round the end. False if there is none.
bool find_text(TextBuffer& text, std::string_view wanted, bool forwards);
// Gives how many there were. It is undone as one.
std::size_t replace_all(TextBuffer& text, std::string_view wanted, std::string_view with);

}  // namespace forthrex::inspect
