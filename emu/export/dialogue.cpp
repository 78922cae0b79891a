#include "emu/export/dialogue.hpp"

#include <fmt/core.h>

#include "emu/bios/bios.hpp"
#include "emu/files/io/files.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::exporting {
namespace {

constexpr std::string_view kSourceFolder = "<forthrom>/";

const std::map<std::string, std::string_view>& builtin_texts() {
  static const auto texts = builtin_forth_sources();
  return texts;
}

}  // namespace

Address Question::take_cell() {
  if (record.size() < 2) return 0;
  const Address cell = cell_at(host::bytes_of(record), 0);
  record.remove_prefix(2);
  return cell;
}

Word Question::as_word() {
  Word word;
  word.token = value;
  for (int* field : {&word.code, &word.page, &word.size, &word.data, &word.kind, &word.source,
                     &word.line, &word.package}) {
    *field = take_cell();
  }
  word.name = record;
  return word;
}

bool Dialogue::load(Machine& machine, host::ForthSession& session, host::SharedSource source,
                    Observer* observer) {
  session.queue(std::move(source));
  const host::Ending ending =
      run_forth(machine, session, *this,
                {.max_cycles = machine.cycles() + kMostCycles, .observer = observer});
  if (ending == host::Ending::kFinished || ending == host::Ending::kObserver) {
    return ending == host::Ending::kFinished;
  }
  if (!errors.empty()) {
    std::string text = errors.front().describe();
    text.pop_back();
    throw SourceError{text, errors.front().code};
  }
  const char* cause = "the source crashed the Forth";
  if (ending == host::Ending::kBye) cause = "the source ends the Forth with BYE";
  if (ending == host::Ending::kCycleLimit) {
    cause = "the source does not finish loading; it should define MAIN, and not run it";
  }
  throw SourceError{fmt::format("{}: {}\n{}", game_, cause, session.last_line_served())};
}

void Dialogue::supply(host::ForthSession& session, Machine& machine) {
  const std::optional<host::Request> request = session.question();
  if (!request) {
    throw SourceError{fmt::format("{}: the source waits for input while it is loaded\n{}", game_,
                                  session.last_line_served())};
  }
  const Question question{static_cast<Topic>(request->numbers[0]), request->numbers[1],
                          request->record};
  session.answer(machine, reply(question, machine));
}

FreshForth::FreshForth()
    : machine(builtin_bios(), builtin_forth_cartridge()), session({.takes_questions = true}) {
  for (const auto& [name, text] : builtin_texts()) {
    session.provide_file(std::string(kSourceFolder).append(name), text);
  }
}

host::SharedSource builtin_source(const std::string& name) {
  return host::make_source(std::string(kSourceFolder).append(name), builtin_texts().at(name));
}

bool is_builtin_source(const std::string& name) { return name.starts_with(kSourceFolder); }

}  // namespace forthrex::exporting
