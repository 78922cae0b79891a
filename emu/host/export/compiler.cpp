#include "emu/host/export/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/host/forth_runner.hpp"
#include "emu/host/io/text.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::exporting {
namespace {

using host::Error;

// Over ten minutes on the console. The whole Forth compiles itself in less than half of that.
constexpr std::uint64_t kMostCycles = 1'000'000'000;
constexpr std::string_view kSourceFolder = "<forthrom>/";
constexpr char kMark = '\x01';
constexpr std::size_t kFieldWidth = 4;

// As in forthrom/export/dialogue.fs.
enum class Topic : std::uint16_t {
  kAllot = 4,
  kOverflow,
  kPackage,
  kFarXt,
  kHeap,
  kEnd,
  kNone = 0xFFFF,
};

struct Finished {};
struct PackageWanted {
  Address token;
};

int take_field(std::string_view& line) {
  int value = 0;
  const std::string_view digits = line.substr(0, kFieldWidth);
  std::from_chars(digits.data(), digits.data() + digits.size(), value, 16);
  line.remove_prefix(digits.size());
  return value;
}

// What forthrom/export/listing.fs prints.
struct Listing {
  std::vector<Word> words;
  std::map<std::string, Address, std::less<>> facts;
  std::optional<std::string> title;

  explicit Listing(std::string_view output) {
    for (const std::string& text : host::split_lines(output)) {
      if (text.size() < 2 || text[0] != kMark) continue;
      std::string_view line = std::string_view(text).substr(2);
      if (text[1] == 'T') {
        title = line;
      } else if (text[1] == 'F') {
        const int value = take_field(line);
        facts.emplace(line, value);
      } else if (text[1] == 'H') {
        Word& word = words.emplace_back();
        for (int* field : {&word.token, &word.code, &word.page, &word.size, &word.data, &word.kind,
                           &word.source, &word.line, &word.package}) {
          *field = take_field(line);
        }
        word.name = line;
      }
    }
    std::ranges::reverse(words);
  }

  [[nodiscard]] std::optional<int> fact(std::string_view name) const {
    const auto found = facts.find(name);
    return found == facts.end() ? std::nullopt : std::optional(found->second);
  }
};

System read_system(std::string_view output) {
  // The kernel numbers these kinds.
  constexpr int kConstant = 1;
  constexpr int kVariable = 2;
  constexpr int kBasePackage = 1;
  Listing listing(output);
  System system{std::move(listing.words), std::move(listing.facts)};
  for (const Word& word : system.words) {
    if (word.package != kBasePackage) continue;
    if (word.kind == kConstant || word.kind == kVariable) {
      system.values.emplace(word.name, word.data);
    } else if (word.page == 0) {
      system.values.emplace(word.name, word.code);
    }
  }
  return system;
}

class Dialogue : public host::CapturingTerminal {
 public:
  Dialogue(const System& system, const Plan& plan, std::string game)
      : system_(system), plan_(plan), game_(std::move(game)) {
    for (const auto& [area, range] : plan.areas) next_[area] = range.start;
  }

  void supply(host::ForthSession& session, Machine& machine) override {
    const auto question = static_cast<std::uint16_t>(system_["question"]);
    const std::uint16_t topic = machine.peek16(question);
    const Address value = machine.peek16(question + 2);
    newest_ = machine.peek16(question + 4);
    Range answer;
    switch (static_cast<Topic>(topic)) {
      case Topic::kNone:
        throw Error(game_,
                    "the source waits for input while it is loaded\n" + session.last_line_served());
      case Topic::kAllot: result_.pieces[open_].allotted = true; break;
      case Topic::kFarXt: result_.far_xts.push_back(value); break;
      case Topic::kPackage: throw PackageWanted{value};
      case Topic::kHeap: answer = add_heap(); break;
      case Topic::kEnd: result_.boot_record = value; throw Finished{};
      case Topic::kOverflow:  // The Forth then lists its words, and ends.
        close_piece(value);
        overflowed_ = true;
        line_ = session.last_line_served();
        break;
      default: close_piece(value); answer = open_piece(static_cast<PieceKind>(topic));
    }
    auto address = static_cast<std::uint16_t>(system_["answer"]);
    for (const int byte : {answer.start >> 8, answer.start, answer.end >> 8, answer.end}) {
      machine.poke(address++, static_cast<std::uint8_t>(byte));
    }
    session.type(" ");
  }

  Compilation result(const Machine& machine, const host::ForthSession& session) {
    result_.memory.resize(0x10000);
    for (std::size_t address = 0; address < result_.memory.size(); ++address) {
      result_.memory[address] = machine.peek(static_cast<std::uint16_t>(address));
    }
    Listing listing(output);
    result_.words = std::move(listing.words);
    result_.title = listing.title;
    result_.data_stack = listing.fact("data-stack");
    result_.return_stack = listing.fact("return-stack");
    for (const host::SharedSource& source : session.sources().all()) {
      result_.files.push_back(source->name);
    }
    name_pieces(result_, system_);
    if (overflowed_) throw Overflow{area_, std::move(result_), line_};
    return std::move(result_);
  }

 private:
  void close_piece(Address end) {
    if (result_.pieces.empty()) return;
    Piece& piece = result_.pieces[open_];
    piece.last_token = newest_;
    if (end < piece.start) {
      throw Error(game_,
                  "a negative or huge ALLOT, or a MARKER, takes back more than the newest "
                  "word's data, which an export cannot do");
    }
    piece.end = end;
    next_[area_] = end;
  }

  Range open_piece(PieceKind kind) {
    open_ = result_.pieces.size();
    const Placement placement =
        open_ < plan_.placements.size() ? plan_.placements[open_] : Placement{};
    area_ = placement.area;
    const Address limit = plan_.areas.at(area_).end;
    Piece& piece = result_.pieces.emplace_back();
    piece.start = piece.end = std::min(next_[area_] + placement.gap, limit);
    piece.kind = kind;
    piece.first_token = piece.last_token = newest_;
    return {piece.start, limit};
  }

  Range add_heap() {
    result_.heap = result_.pieces.size();
    Piece& piece = result_.pieces.emplace_back();
    static_cast<Range&>(piece) = plan_.areas.at(Area::kHeap);
    piece.kind = PieceKind::kHeap;
    return plan_.areas.at(Area::kHeap);
  }

  const System& system_;
  const Plan& plan_;
  std::string game_;
  Compilation result_;
  std::map<Area, Address> next_;
  std::size_t open_ = 0;
  Area area_ = Area::kScratch;
  Address newest_ = 0;
  bool overflowed_ = false;
  std::string line_;
};

[[noreturn]] void explain(host::Ending ending, const host::CapturingTerminal& terminal,
                          const host::ForthSession& session, const std::string& game) {
  if (!terminal.errors.empty()) {
    std::string text = terminal.errors.front().describe();
    text.pop_back();
    throw Error(text);
  }
  const char* cause = "the source crashed the Forth";
  if (ending == host::Ending::kBye) cause = "the source ends the Forth with BYE";
  if (ending == host::Ending::kCycleLimit) {
    cause = "the source does not finish loading; it should define MAIN, and not run it";
  }
  throw Error(game, fmt::format("{}\n{}", cause, session.last_line_served()));
}

std::string source_name(std::string_view name) { return std::string(kSourceFolder).append(name); }

}  // namespace

Compiler::Compiler(host::SharedSource game)
    : game_(std::move(game)), machine_(builtin_bios(), builtin_forth_cartridge()) {
  const auto sources = builtin_forth_sources();
  for (const auto& [name, text] : sources) session_.provide_file(source_name(name), text);
  session_.queue_text(source_name("export/export.fs"), sources.at("export/export.fs"));
  host::CapturingTerminal terminal;
  const host::Ending ending = run_forth(machine_, session_, terminal, {.max_cycles = kMostCycles});
  if (ending != host::Ending::kFinished) explain(ending, terminal, session_, game_->name);
  system_ = read_system(terminal.output);
}

Compilation Compiler::compile(const Plan& plan) {
  const auto sources = builtin_forth_sources();
  for (;;) {
    Machine machine = machine_;
    host::ForthSession session = session_;
    if (plan.moves_tokens) session.queue_text(source_name("move-tokens"), "move-tokens");
    for (const auto& [token, name] : packages_) {
      const std::string file = fmt::format("packages/{0}/{0}.fs", name);
      session.queue_text(source_name(file), sources.at(file));
    }
    session.queue_text(source_name("export/start.fs"), sources.at("export/start.fs"));
    session.queue(game_);
    Dialogue dialogue(system_, plan, game_->name);
    try {
      const auto ending = run_forth(machine, session, dialogue, {.max_cycles = kMostCycles});
      explain(ending, dialogue, session, game_->name);
    } catch (const Finished&) {
      return dialogue.result(machine, session);
    } catch (const PackageWanted& wanted) {
      const auto word = std::ranges::find(system_.words, wanted.token, &Word::token);
      if (word == system_.words.end() || !packages_.emplace(word->token, word->name).second) {
        throw Error(game_->name, "a package cannot be exported\n" + session.last_line_served());
      }
    }
  }
}

}  // namespace forthrex::exporting
