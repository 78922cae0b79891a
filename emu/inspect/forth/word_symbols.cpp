#include "emu/inspect/forth/word_symbols.hpp"

#include <array>

namespace forthrex::inspect {
namespace {

constexpr std::array kInnerInterpreter{"indirect-docol", "direct-docol",   "indirect-resume",
                                       "direct-resume",  "enter-indirect", "enter-direct",
                                       "indirect-skip",  "direct-skip",    "return-to-caller"};
constexpr std::uint16_t kLongestInnerRoutine = 10;

bool names_glue(std::string_view name) {
  return name.starts_with("do-") || name.starts_with("far-") || name == "execute-x" ||
         name == "step-loop";
}

Role role_of(const Word& word) {
  if (word.kind == "indirect" || word.kind == "direct") {
    return Role::List;
  }
  if (word.kind == "threaded-primitive") {
    return Role::Primitive;
  }
  return word.kind == "code" || word.size == 0 ? Role::MachineCode : Role::Definition;
}

class Gatherer {
 public:
  explicit Gatherer(const ForthView& forth)
      : forth_(forth), recipe_(forth.value_of("recipe-flag").value_or(0)) {}

  std::vector<Symbol> run() {
    const std::span<const Word> words = forth_.words();
    std::vector<bool> done(words.size());
    symbols_.reserve(words.size() + words.size() / 4);
    for (const Word* word : forth_.visible_words()) {
      add(*word, word->name);
      done[static_cast<std::size_t>(word - words.data())] = true;
    }
    for (const auto& [name, value] : forth_.descriptor()) {
      if (names_glue(name)) {
        symbols_.push_back({.name = name, .start = {value}, .role = Role::Glue, .system = true});
      }
    }
    for (const char* name : kInnerInterpreter) {
      if (const auto address = forth_.value_of(name)) {
        symbols_.push_back({.name = name,
                            .start = {*address},
                            .size = kLongestInnerRoutine,
                            .role = Role::Glue,
                            .system = true});
      }
    }
    const Word* outer = nullptr;
    for (std::size_t index = 0; index < words.size(); ++index) {
      const Word& word = words[index];
      if (!word.name.empty() && has_code(word)) {
        outer = &word;
      }
      const bool nested = outer != nullptr && word.code.page == outer->code.page &&
                          word.code.address > outer->code.address &&
                          word.code.address - outer->code.address < outer->size;
      if (!done[index]) {
        add(word, !word.name.empty() ? word.name : nested ? outer->name + "/[:" : ":noname");
      }
    }
    return std::move(symbols_);
  }

 private:
  void add(const Word& word, const std::string& name) {
    const auto data = data_address(word);
    if (has_code(word)) {
      symbols_.push_back({.name = name,
                          .start = word.code,
                          .size = word.size,
                          .role = role_of(word),
                          .data = data,
                          .system = word.in_rom || role_of(word) == Role::Primitive,
                          .inlined = (word.flags & recipe_) != 0 || word.kind == "primitive",
                          .findable = !word.name.empty(),
                          .token = word.token});
    }
    if (data) {
      symbols_.push_back({.name = name,
                          .start = {*data},
                          .size = kCellSize,
                          .role = Role::Data,
                          .data = data,
                          .system = word.in_rom});
    }
  }

  const ForthView& forth_;
  unsigned recipe_;
  std::vector<Symbol> symbols_;
};

}  // namespace

bool has_code(const Word& word) {
  // Without a page of its own, a word whose xt is its token borrows one of the kernel's routines.
  const bool borrows = word.xt == word.token && word.code.page == Location::kAnyPage;
  return word.code.address != 0 && !borrows && word.kind != "local" && word.kind != "package";
}

std::optional<std::uint16_t> data_address(const Word& word) {
  const bool has_data = word.kind == "variable" || word.kind == "value" || word.kind == "defer" ||
                        word.kind == "created";
  return has_data ? std::optional(word.data) : std::nullopt;
}

std::vector<Symbol> word_symbols(const ForthView& forth) { return Gatherer(forth).run(); }

}  // namespace forthrex::inspect
