#include "emu/inspect/forth/word_details.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "emu/files/io/letter_case.hpp"
#include "emu/files/io/path_parts.hpp"
#include "emu/inspect/forth/stacks.hpp"
#include "emu/inspect/forth/word_symbols.hpp"
#include "emu/inspect/packages/code_fields.hpp"

namespace forthrex::inspect {
namespace {

constexpr std::size_t kMostSourceLines = 40;
constexpr std::size_t kMostListedLines = 500;

bool has_token(std::string_view line, std::string_view token) {
  std::string padded = " " + host::lower_case(line) + " ";
  std::ranges::replace(padded, '\t', ' ');
  return padded.find(" " + host::lower_case(token) + " ") != std::string::npos;
}

std::vector<std::string> definition_at(std::span<const std::string> lines, const Word& word) {
  const bool spans = has_token(lines.front(), ":") || has_token(lines.front(), "code");
  std::vector<std::string> taken;
  for (const std::string& line : lines.first(std::min(lines.size(), kMostSourceLines))) {
    taken.push_back(line);
    if (!spans || data_address(word) || has_token(line, ";") || has_token(line, "end-code")) {
      break;
    }
  }
  return taken;
}

WordFact xt_fact(const char* label, std::uint16_t xt, const ForthView& forth) {
  const Word* word = forth.by_xt(xt);
  if (word == nullptr) {
    return {label, hex(xt)};
  }
  return {label, word->name.empty() ? "nameless code at " + hex(word->code.address) : word->name,
          word->code};
}

std::string describe_place(Location location) {
  return hex(location.address) + (location.page == Location::kAnyPage
                                      ? ""
                                      : fmt::format(" in page ${:02X}", location.page));
}

std::string describe_kind(const ForthView& forth, const Word& word) {
  std::string text = word.kind;
  if (forth.has_flag(word, "special")) {
    text += word.compiler == word.xt ? ", immediate" : ", own compilation";
  }
  text += forth.has_flag(word, "compile-only") ? ", compile-only" : "";
  text += forth.has_flag(word, "recipe") ? ", may be inlined" : "";
  return text + (forth.has_flag(word, "hidden") ? ", hidden" : "");
}

void add_code_fields(std::vector<WordFact>& facts, const Machine& machine, const Program& program,
                     const Word& word) {
  const CodeFields found = code_fields_of(machine, program, word);
  for (const CodeField& field : found.fields) {
    const std::string number = field.number ? fmt::format(" {}", *field.number) : "";
    facts.push_back({"Field" + number + (field.selector.empty() ? "" : ": " + field.selector),
                     fmt::format("{}  {}", hex(field.place.address), field.method), field.code});
  }
  if (found.data && found.per_task) {
    facts.push_back({"Data", fmt::format("at offset {} of each task's USER area", *found.data)});
  } else if (found.data) {
    facts.push_back({"Data",
                     fmt::format("{} holds {}", hex(*found.data),
                                 static_cast<std::int16_t>(machine.peek16(*found.data))),
                     std::nullopt, Location{*found.data}});
  }
}

}  // namespace

std::vector<const Word*> search_words(const ForthView& forth, const WordFilter& filter) {
  std::vector<const Word*> found;
  if (!filter.package && !filter.wordlist) {
    found = forth.visible_words();
  } else {
    for (auto word = forth.words().rbegin(); word != forth.words().rend(); ++word) {
      const bool in_package =
          filter.package ? word->package == *filter.package : forth.is_loaded(word->package);
      if (in_package && word->wordlist == filter.wordlist.value_or(word->wordlist) &&
          !word->name.empty() && word->kind != "local") {
        found.push_back(&*word);
      }
    }
  }
  const std::string part = host::lower_case(filter.text);
  std::erase_if(found, [&](const Word* word) {
    return !part.empty() && host::lower_case(word->name).find(part) == std::string::npos;
  });
  std::stable_partition(found.begin(), found.end(), [&](const Word* word) {
    return host::equal_ignoring_case(word->name, filter.text);
  });
  return found;
}

const Word* find_anywhere(const ForthView& forth, std::string_view name) {
  const Word* found = forth.find(name);
  for (auto word = forth.words().rbegin(); found == nullptr && word != forth.words().rend();
       ++word) {
    if (!word->in_rom && word->kind != "local" && host::equal_ignoring_case(word->name, name)) {
      found = &*word;
    }
  }
  return found;
}

std::vector<WordFact> describe_word(const Machine& machine, const Program& program,
                                    const Word& word) {
  const ForthView& forth = *program.forth();
  std::vector<WordFact> facts{{"Kind", describe_kind(forth, word)},
                              {"From", fmt::format("{}, in {}", forth.package_name(word.package),
                                                   forth.wordlist_name(word.wordlist))},
                              {"Header", describe_place(word.header), std::nullopt, word.header}};
  if (has_code(word)) {
    facts.push_back(
        {"Code",
         describe_place(word.code) + (word.size > 0 ? fmt::format(", {} bytes", word.size) : ""),
         word.code});
  }
  if (const auto data = data_address(word); data && word.kind == "defer") {
    facts.push_back(xt_fact("Runs", machine.peek16(*data), forth));
  } else if (data) {
    const std::uint16_t cell = machine.peek16(*data);
    facts.push_back({"Data",
                     fmt::format("{} holds {}  {}", hex(*data), static_cast<std::int16_t>(cell),
                                 hint_for(cell, program)),
                     std::nullopt, Location{*data}});
  } else if (word.kind == "constant") {
    facts.push_back(
        {"Value", fmt::format("{}  {}", static_cast<std::int16_t>(word.data), hex(word.data))});
  }
  add_code_fields(facts, machine, program, word);
  if (word.kind == "created") {
    facts.push_back(
        xt_fact("DOES>", machine.peek16(static_cast<std::uint16_t>(word.data - 2)), forth));
  }
  if (word.compiler != 0 && word.compiler != word.xt) {
    facts.push_back(xt_fact("Compiled by", word.compiler, forth));
  }
  if (word.setter != 0) {
    facts.push_back(xt_fact("TO uses", word.setter, forth));
  }
  return facts;
}

std::vector<ListingLine> list_word(const Machine& machine, const Program& program,
                                   const Word& word) {
  std::vector<ListingLine> lines;
  const Symbol* symbol = has_code(word) ? program.symbols().containing(word.code) : nullptr;
  const int size = symbol == nullptr ? 0 : word.size > 0 ? word.size : symbol->size;
  for (int offset = 0; offset < size && lines.size() < kMostListedLines;
       offset += lines.back().size) {
    lines.push_back(list_line(machine, program, word.code + offset));
  }
  return lines;
}

std::optional<WordSource> source_of(const Word& word, const host::SourceTable& sources,
                                    const std::vector<std::string>& typed) {
  if (word.in_rom) {
    return std::nullopt;
  }
  if (word.source == 0) {
    const bool is_data = data_address(word) || word.kind == "constant";
    for (std::size_t line = typed.size(); line-- > 0;) {
      if (has_token(typed[line], (is_data ? (word.kind == "created" ? "create" : word.kind) : ":") +
                                     (" " + word.name))) {
        return WordSource{"the prompt", definition_at(std::span(typed).subspan(line), word)};
      }
    }
    return std::nullopt;
  }
  const host::Source* file = sources.find(word.source);
  if (file == nullptr || word.line == 0 || word.line > file->lines.size()) {
    return std::nullopt;
  }
  return WordSource{fmt::format("{}:{}", host::file_name_of(file->name), word.line),
                    definition_at(std::span(file->lines).subspan(word.line - 1U), word)};
}

}  // namespace forthrex::inspect
