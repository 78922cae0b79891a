#include "cpu6809/assembler/assembler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "cpu6809/assembler/pass.hpp"

namespace forthrex::cpu6809 {
namespace {

using assembler::Attempt;
using assembler::Rules;
using assembler::rules_of;

constexpr int kFreePasses = 8;
constexpr int kMaxPasses = 32;
constexpr std::size_t kAnyNumber = std::numeric_limits<std::size_t>::max();

// Passes repeat until the symbols stop changing, or until one has `too_many` faults of form.
Attempt attempt(assembler::Sources& sources, const Rules& rules,
                std::size_t too_many = kAnyNumber) {
  assembler::History history;
  for (int pass = 1;; ++pass) {
    history.is_first = pass == 1;
    history.may_shrink = pass <= kFreePasses;
    Attempt now = assembler::Pass(sources, rules, history).run(pass == 1 ? too_many : kAnyNumber);
    if (now.abandoned || (pass > 1 && now.symbols == history.symbols)) return now;
    if (pass == kMaxPasses) {
      const auto [is, was] = std::ranges::mismatch(now.symbols, history.symbols);
      const std::string& name = (is != now.symbols.end() ? is : was)->first;
      now.assembly.errors.push_back(
          {sources.main.name, 1, fmt::format("the value of {} never settles", name), ""});
      return now;
    }
    history.symbols = std::move(now.symbols);
  }
}

// A source that as09 itself would take gets the bytes that as09 would give.
Attempt prefer_pure_as09(assembler::Sources& sources, Attempt extended) {
  if (!extended.assembly.errors.empty()) return extended;
  Attempt pure = attempt(sources, assembler::rules_of_pure_as09(), 1);
  return pure.assembly.errors.empty() ? std::move(pure) : std::move(extended);
}

// The dialect is the first that finds the fewest faults of form. Faults of value, such as an
// undefined name, count for none, so that a mistake is reported and not explained away.
Attempt detect(assembler::Sources& sources) {
  Attempt best = attempt(sources, rules_of(Dialect::kForthrex));
  // as09 changes the size of jumps, which such a source may rely on.
  const bool only_far_branches = best.faults_of_form == best.far_branches;
  const bool vide = sources.options.made_in_vide;
  for (const Dialect dialect : {vide ? Dialect::kVide : Dialect::kAsm6809,
                                vide ? Dialect::kAsm6809 : Dialect::kAs09, Dialect::kLwasm}) {
    if (best.faults_of_form == 0) break;
    Attempt other = attempt(sources, rules_of(dialect), best.faults_of_form);
    if (other.faults_of_form < best.faults_of_form) best = std::move(other);
  }
  if (best.assembly.dialect != Dialect::kAs09 || only_far_branches) return best;
  return prefer_pure_as09(sources, std::move(best));
}

void explain_asxxxx(const SourceFile& source, Assembly& assembly) {
  for (std::size_t i = 0; i < source.lines.size(); ++i) {
    const std::string text = assembler::lower_case(assembler::trim(source.lines[i]));
    const std::string word = text.substr(0, text.find_first_of(" \t"));
    if (word != ".area" && word != ".module") continue;
    assembly.errors = {
        {source.name, i + 1,
         word + " shows that this source is for ASxxxx (as6809), which needs a linker. Build it "
                "with that toolchain; Forthrex runs the image, and reads the .map and .rst files",
         source.lines[i]}};
    return;
  }
}

}  // namespace

Assembly assemble(const SourceFile& source, const IncludeReader& read_include,
                  const AssemblyOptions& options) {
  assembler::Sources sources{source, read_include, options};
  Attempt result = options.dialect ? attempt(sources, rules_of(*options.dialect)) : detect(sources);
  if (options.dialect == Dialect::kAs09) result = prefer_pure_as09(sources, std::move(result));
  if (!result.assembly.errors.empty()) explain_asxxxx(source, result.assembly);
  return std::move(result.assembly);
}

}  // namespace forthrex::cpu6809
