// The table of directives, and those that steer the assembly.
#include <fmt/core.h>

#include <algorithm>

#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809::assembler {

struct Pass::Directive {
  std::string_view names;  // With a blank on each side of each.
  Languages languages;
  void (Pass::*run)(const Operands&);
  std::size_t least_operands = 0;
  std::size_t most_operands = 0;  // With none, the directive reads the rest of the line itself.
  std::string_view usage{};
  Field field = Field::kValues;
};

const Pass::Directive* Pass::find_directive(std::string_view name, Languages languages) {
  constexpr std::size_t kAny = SIZE_MAX;
  constexpr std::string_view kBytes = "BYTE or \"TEXT\", ...";
  constexpr std::string_view kText = "\"TEXT\" or BYTE, ...";
  // Of two rows with one name, the first that the language has is used.
  static constexpr Directive kDirectives[] = {
      {" fcb ", kAll, &Pass::fcb, 1, kAny, kBytes},
      {" db ", kAnyAs09, &Pass::fcb, 1, kAny, kBytes},
      {" .db .byte ", kLwasm, &Pass::fcb, 1, kAny, "BYTE, ..."},
      {" fcc ", kAll, &Pass::fcb, 1, kAny, kText, Field::kText},
      {" fcn fcs ", kAsm6809 | kLwasm, &Pass::fcb, 1, kAny, kText, Field::kText},
      {" fcz .ascii .str .asciz .strz .ascis .strs ", kLwasm, &Pass::fcb, 1, kAny, kText,
       Field::kText},
      {" fdb ", kAll, &Pass::fdb, 1, kAny, "WORD, ..."},
      {" dw fcw ", kAnyAs09, &Pass::fdb, 1, kAny, "WORD, ..."},
      {" fqb ", kAsm6809 | kLwasm, &Pass::fdb, 1, kAny, "VALUE, ..."},
      {" fdbs .dw .word .quad .4byte ", kLwasm, &Pass::fdb, 1, kAny, "VALUE, ..."},
      {" rmb ds ", kExtendedAs09, &Pass::rmb, 1, 2, "COUNT[, BYTE]"},
      {" rmb ", kAll, &Pass::rmb, 1, 1, "COUNT"},
      {" ds ", kPureAs09, &Pass::rmb, 1, 1, "COUNT"},
      {" rmd rmw rmq .blkb .ds .rs ", kLwasm, &Pass::rmb, 1, 1, "COUNT"},
      {" rzb zmb bsz ", kAsm6809, &Pass::zeros, 1, 2, "COUNT[, BYTE]"},
      {" zmb bsz fzb zmd zmq ", kLwasm, &Pass::zeros, 1, 1, "COUNT"},
      {" fill ", kAll & ~kPureAs09, &Pass::fill, 2, 2, "BYTE, COUNT"},
      {" align ", kAnyAs09, &Pass::align, 0, 2, "[MULTIPLE]"},
      {" align ", kAll, &Pass::align, 1, 2, "MULTIPLE[, BYTE]"},
      {" cmap ", kAnyAs09, &Pass::cmap, 0, kAny, "[CHARACTER, BYTES]"},

      {" org ", kAll, &Pass::org, 1, 1, "ADDRESS"},
      {" reorg ", kLwasm, &Pass::reorg},
      {" put ", kAsm6809, &Pass::put, 1, 1, "ADDRESS"},
      {" section ", kOwn, &Pass::section, 1, 3, "NAME[, ORIGIN[, OFFSET]]"},
      {" section ", kAsm6809, &Pass::named_section, 1, 1, "NAME"},
      {" code data bss ", kAnyAs09 | kAsm6809, &Pass::named_section},
      {" ram auto ", kAsm6809, &Pass::named_section},
      {" setdp ", kAll & ~kPureAs09, &Pass::setdp, 0, 1, "[PAGE]"},
      {" direct ", kAnyAs09, &Pass::setdp, 1, 1, "PAGE"},

      {" include ", kAll, &Pass::include},
      {" use incl ", kLwasm, &Pass::include},
      {" includebin ", kAsm6809 | kLwasm, &Pass::include_binary},
      {" end ", kForeign, &Pass::end},
      {" .end ", kLwasm, &Pass::end},
      {" exitm ", kAnyAs09, &Pass::exit_macro},
      {" opt noopt ", kAnyAs09, &Pass::optimise},
      {" pragma opt *pragma *pragmapush *pragmapop ", kLwasm, &Pass::pragma, 0, kAny},
      {" error ", kAll & ~kPureAs09, &Pass::error},
      {" warning msg ", kLwasm, &Pass::warning},
      {" assert ", kOwn, &Pass::assertion, 1, 2, "CONDITION[, \"MESSAGE\"]"},
      {" section sect extern external import extdep ", kLwasm, &Pass::needs_linker},

      // These concern the listing, or tools that come after the assembler.
      {" list nolist page title ", kAnyAs09, &Pass::ignore},
      {" bank multibank version ", kExtendedAs09, &Pass::ignore},
      {" export ", kAsm6809 | kLwasm, &Pass::ignore},
      {" nam pag page spc ttl endsect endsection ", kLwasm, &Pass::ignore},
  };
  static const auto kByName = [] {
    std::multimap<std::string_view, const Directive*> by_name;
    for (const Directive& directive : kDirectives) {
      for (std::string_view names = directive.names.substr(1); !names.empty();) {
        const std::string_view each = names.substr(0, names.find(' '));
        by_name.emplace(each, &directive);
        names.remove_prefix(each.size() + 1);
      }
    }
    return by_name;
  }();
  for (auto [row, end] = kByName.equal_range(name); row != end; ++row) {
    if ((row->second->languages & languages) != 0) return row->second;
  }
  return nullptr;
}

bool Pass::run_directive() {
  const Directive* directive = find_directive(operation_, rules_.language);
  if (directive == nullptr) return false;
  const std::string text = directive->most_operands > 0 ? operand(directive->field) : "";
  Operands operands = split_operands(text);
  // Vide lets a list end with a comma.
  if (rules_.is(kExtendedAs09) && operands.size() > 1 && operands.back().empty())
    operands.pop_back();
  if (operands.size() < directive->least_operands || operands.size() > directive->most_operands) {
    throw LineError(fmt::format("expected {} {}", operation_, directive->usage));
  }
  (this->*directive->run)(operands);
  return true;
}

void Pass::org(const Operands& operands) {
  address_before_org_ = sections_.address();
  sections_.set_address(value(operands[0]));
  last_org_ = sections_.address();
}

void Pass::reorg(const Operands& /*operands*/) {
  sections_.set_address(std::exchange(address_before_org_, sections_.address()));
  last_org_ = sections_.address();
}

void Pass::put(const Operands& operands) { sections_.put(value(operands[0])); }

void Pass::section(const Operands& operands) {
  if (operands.size() == 1) return sections_.resume(operands[0]);
  const Value origin = value(operands[1]);
  sections_.start(operands[0], origin,
                  operands.size() == 3 ? std::optional(value(operands[2])) : std::nullopt);
}

// as09's sections start at 0. A new one of asm6809's starts where the current one will end.
void Pass::named_section(const Operands& operands) {
  std::string name = operands.empty()               ? operation_
                     : operands[0].starts_with('"') ? parse_string(operands[0])
                                                    : std::string(operands[0]);
  if (lower_case(name) == "code") name.clear();
  const Value origin = rules_.is(kAsm6809) ? symbols_.find("end~" + sections_.name()).value : 0;
  sections_.switch_to(name, origin);
  symbols_.set_section(name);
}

void Pass::setdp(const Operands& operands) {
  Value page = operands.empty() ? -1 : value(operands[0]);
  if (rules_.is(kAnyAs09) && page > 0xFF) page >>= 8;
  if (rules_.is(kAsm6809 | kLwasm)) page = page < 0 ? -1 : page & 0xFF;
  if (page < -1 || page > 0xFF) throw LineError("the direct page is one byte, such as $D0");
  direct_page_.reset();
  if (page >= 0) direct_page_ = static_cast<std::uint8_t>(page);
}

// The other dialects have no escapes here, so that a backslash can part folders.
std::string Pass::file_name() const {
  const std::string_view rest = statement_.rest;
  if (rest.empty() || rest.front() == ';') throw LineError("expected the name of a file");
  if (rules_.is(kOwn)) return parse_string(operand());
  const bool quoted =
      rest.front() == '"' || rest.front() == '\'' || (rest.front() == '/' && rules_.is(kAsm6809));
  if (!quoted && rules_.is(kAsm6809)) throw LineError("expected a string in double quotes");
  if (!quoted) return std::string(rest.substr(0, rest.find_first_of(" \t;")));
  const std::size_t end = rest.find(rest.front(), 1);
  if (end == std::string_view::npos) throw LineError("the string has no closing quote");
  return std::string(rest.substr(1, end - 1));
}

void Pass::include(const Operands& /*operands*/) {
  const std::pair key(file_name(), reader_.position().file->name);
  if (!sources_.read_include) throw LineError("include is not available here");
  if (!sources_.includes.contains(key)) {
    try {
      sources_.includes.emplace(key, sources_.read_include(key.first, key.second));
    } catch (const std::runtime_error& fault) {
      return complain_(fault.what());
    }
  }
  const SourceFile& file = sources_.includes.at(key);
  std::vector<std::string>& files = result_.assembly.files;
  if (std::ranges::find(files, file.name) == files.end()) files.push_back(file.name);
  reader_.include(file);
}

void Pass::include_binary(const Operands& /*operands*/) {
  if (!sources_.options.read_binary) throw LineError("includebin is not available here");
  const std::string name = file_name();
  try {
    emit(sources_.options.read_binary(name, reader_.position().file->name));
  } catch (const std::runtime_error& fault) {
    complain_(fault.what());
  }
}

// as09 and Vide read on, so sources for them have `end` in included files too.
void Pass::end(const Operands& /*operands*/) {
  if (rules_.is(kAnyAs09) && reader_.depth() > 1) return;
  conditions_.clear();
  reader_.stop();
}

void Pass::optimise(const Operands& /*operands*/) {
  rules_.optimises = operation_ == "opt" && sources_.options.presets.may_optimise;
}

void Pass::pragma(const Operands& operands) {
  for (const std::string_view operand : operands) {
    const std::string name = lower_case(operand);
    std::vector<bool>& saved = saved_pragmas_[name];
    if (operation_ == "*pragmapush") {
      saved.push_back(pragma_is_set(rules_, name));
    } else if (operation_ == "*pragmapop") {
      if (saved.empty()) continue;
      apply_pragma(rules_, saved.back()             ? name
                           : name.starts_with("no") ? name.substr(2)
                                                    : "no" + name);
      saved.pop_back();
    } else if (!apply_pragma(rules_, name) && operation_ == "pragma") {
      complain_(fmt::format("the pragma {} is not supported", operand));
    }
  }
}

std::string Pass::message() const {
  const bool quoted = rules_.is(kOwn) || (!rules_.is(kLwasm) && statement_.rest.starts_with('"'));
  return quoted ? parse_string(operand()) : std::string(trim(statement_.rest));
}

void Pass::error(const Operands& /*operands*/) { complain_(message()); }

void Pass::warning(const Operands& /*operands*/) { warn(message()); }

void Pass::assertion(const Operands& operands) {
  const std::string text = operands.size() == 2 ? parse_string(operands[1])
                                                : fmt::format("assertion failed: {}", operands[0]);
  if (value(operands[0]) == 0) complain_(text);
}

void Pass::needs_linker(const Operands& /*operands*/) {
  complain_(
      fmt::format("{} is for lwasm's object files, which need lwlink. Build this source with "
                  "those tools; Forthrex runs the image, and reads the map",
                  operation_));
}

}  // namespace forthrex::cpu6809::assembler
