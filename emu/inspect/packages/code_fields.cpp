#include "emu/inspect/packages/code_fields.hpp"

#include <algorithm>

#include "emu/files/io/letter_case.hpp"
#include "emu/inspect/packages/package.hpp"

namespace forthrex::inspect {
namespace {

// The package has a constant for each of its own selectors, such as TO-SPELLING.
std::string spelling_name(const Package& mcf, std::uint16_t spelling) {
  if (spelling >= mcf["#spellings"]) {
    return mcf.name_of(spelling);
  }
  constexpr std::string_view kSuffix = "-spelling";
  for (const Word& word : mcf.words()) {
    if (word.data == spelling && word.kind == "constant" && word.name.ends_with(kSuffix)) {
      return host::upper_case(word.name.substr(0, word.name.size() - kSuffix.size()));
    }
  }
  return "?";
}

std::string plain_selector(const Package& mcf, int selector, std::uint16_t spelling) {
  for (const std::string usual : {"to", "of", "+to"}) {
    if (spelling == 0 && selector == mcf[usual + "-selector"]) {
      spelling = mcf[usual + "-spelling"];
    }
  }
  return spelling != 0 ? spelling_name(mcf, spelling) : std::to_string(selector);
}

std::string selector_name(const Package& mcf, int selector, std::uint16_t spelling) {
  const int vector = mcf["vector-step"];
  const int fallback = mcf["default-step"];
  if (spelling >= mcf["#spellings"] || selector < vector || selector >= vector + fallback) {
    return plain_selector(mcf, selector, spelling);
  }
  const std::string prefix = selector < fallback ? "VECTOR" : "DEFAULT";
  const int rest = selector - (selector < fallback ? vector : fallback);
  return rest == 0 ? prefix : prefix + " " + plain_selector(mcf, rest, spelling);
}

void name_method(const Package& mcf, std::uint16_t xt, CodeField& field) {
  const Word* method = mcf.forth().by_xt(xt);
  if (method != nullptr && method == mcf.word("no-method")) {
    field.method = "no method";
    return;
  }
  field.code = method != nullptr ? method->code : Location{xt};
  field.method = mcf.program().symbols().describe(*field.code);
  if (constexpr std::string_view kNested = "/[:"; field.method.ends_with(kNested)) {
    field.method = "DOES> in " + field.method.substr(0, field.method.size() - kNested.size());
  }
}

CodeFields fields_in_front(const Package& mcf, const Word& word) {
  const int size = mcf["/code-field"];
  const int branch = word.xt + mcf["field.branch"];
  const int entry = word.xt + size + static_cast<std::int8_t>(mcf.byte(branch + 1));
  if (word.code.address != word.xt || size == 0 || mcf.byte(word.xt) != mcf["op-ldx"] ||
      mcf.byte(branch) != mcf["op-bra"] || mcf.cell(entry) != mcf["op-pshu-d"]) {
    return {};
  }
  // An alias shares the code, but only the first header has the selectors' names.
  const Word* first = mcf.forth().by_xt(word.xt);
  const Word& owner = first != nullptr ? *first : word;
  const Location spellings = owner.header + (mcf["h.name"] + 1 + mcf.header_byte(owner, "h.name"));
  const int table = mcf.cell(entry, "entry.table");
  CodeFields found{.fields = {},
                   .data = mcf.cell(entry, "entry.data"),
                   .per_task = mcf.cell(entry, "entry.jump") == mcf["user-entry"]};
  for (int number = 0; word.xt - number * size >= entry + mcf["/entry"]; ++number) {
    CodeField& field = found.fields.emplace_back();
    field.number = number;
    field.place = {wrapped(word.xt - number * size)};
    if (number > 0) {
      field.selector = selector_name(
          mcf, table != 0 ? mcf.cell(table + (number - 1) * kCellSize) : number * kCellSize,
          cell_at(mcf.machine(), spellings + number * kCellSize));
    }
    name_method(mcf, mcf.cell(field.place.address, "field.method"), field);
  }
  return found;
}

}  // namespace

CodeFields code_fields_of(const Machine& machine, const Program& program, const Word& word) {
  const Package mcf(machine, program, "mcf");
  if (!mcf.loaded()) {
    return {};
  }
  CodeFields found = fields_in_front(mcf, word);
  const std::uint16_t detached = mcf["detached-words"];
  for (const Word& field : mcf.words()) {
    const std::size_t space = field.setter == word.xt ? field.name.find(' ') : std::string::npos;
    if (space != std::string::npos && field.wordlist == detached) {
      found.fields.push_back(
          {std::nullopt, field.name.substr(0, space), field.code, field.name, field.code});
    }
  }
  return found;
}

}  // namespace forthrex::inspect
