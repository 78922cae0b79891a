#include "emu/export/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "emu/bios/bios.hpp"
#include "emu/files/io/text.hpp"
#include "emu/session/forth_runner.hpp"
#include "forthrom/rom.hpp"

namespace forthrex::exporting {
namespace {

using host::Error;

constexpr std::string_view kSourceFolder = "<forthrom>/";
constexpr int kEndOfRamPages = 0x100;  // Spare pages count down from here.
constexpr char kMark = '\x01';
constexpr std::size_t kFieldWidth = 4;

// As in forthrom/export/dialogue.fs.
enum class Topic : std::uint16_t {
  kAllot = 4,
  kOverflow,
  kPackage,
  kFarXt,
  kHeap,
  kDropped,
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
                           &word.source, &word.line, &word.package, &word.compiler, &word.setter}) {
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

class Dialogue : public host::CapturingTerminal, public Observer {
 public:
  Dialogue(const System& system, const Plan& plan, const Presets& presets, std::string game)
      : system_(system), plan_(plan), presets_(presets), game_(std::move(game)) {
    for (const auto& [area, range] : plan.areas) next_[area] = range.start;
    if (!presets.empty()) dropped_ = plan.areas.at(Area::kDropped);
  }

  void begin_package(Address token) { key_ = {token, 0}; }

  bool on_access(Access access, std::uint16_t address, std::uint8_t /*value*/,
                 std::uint64_t /*cycle*/) override {
    if (access != Access::Dummy && address < open_start_) used_[address] = true;
    return false;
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
      case Topic::kFarXt:
        result_.far_xts[value] |= result_.pieces[open_].kind != PieceKind::kCode;
        break;
      case Topic::kPackage: throw PackageWanted{value};
      case Topic::kHeap: answer = add_heap(); break;
      case Topic::kDropped: answer = std::exchange(dropped_, {}); break;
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
    const int floor = machine.peek(static_cast<std::uint16_t>(system_["spare-floor"]));
    for (int page = (floor + system_["nt>page"]) & 0xFF; page < kEndOfRamPages; ++page) {
      const auto bytes = machine.forth_page(static_cast<std::uint8_t>(page));
      result_.paged_code.insert(result_.paged_code.end(), bytes.begin(), bytes.end());
    }
    for (Piece& piece : result_.pieces) {
      for (Address at = piece.start; at < piece.end; ++at) piece.used |= used_[at];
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
    if (overflowed_) throw Overflow{room_, std::move(result_), line_};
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
    piece.end = next_[area_] = end;
    if (area_ == Area::kDropped) piece.end = piece.start;
  }

  Range open_piece(PieceKind kind) {
    open_ = result_.pieces.size();
    Placement placement = open_ < plan_.placements.size() ? plan_.placements[open_] : Placement{};
    const auto preset = presets_.find(key_);
    if (preset != presets_.end() && (plan_.studying || preset->second.area == Area::kDropped)) {
      placement.area = preset->second.area;
      if (preset->second.leads) next_[Area::kDropped] = dropped_.start;
    }
    area_ = placement.area;
    Range room{next_[area_] + placement.gap, plan_.areas.at(area_).end};
    if (area_ != Area::kDropped && room.start < dropped_.end) {
      room.end = std::min(room.end, dropped_.start);
    }
    room.start = open_start_ = std::min(room.start, room.end);

    Piece& piece = result_.pieces.emplace_back();
    piece.start = piece.end = room.start;
    piece.kind = kind;
    piece.key = {key_.first, key_.second++};
    piece.first_token = piece.last_token = newest_;
    room_ = room.size();
    return room;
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
  const Presets& presets_;
  std::string game_;
  Compilation result_;
  std::map<Area, Address> next_;
  Range dropped_;  // Until the packages are done.
  PieceKey key_;
  std::vector<bool> used_ = std::vector<bool>(0x10000);
  std::size_t open_ = 0;
  Address open_start_ = 0;
  int room_ = 0;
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

// A Forth with forthrom/export loaded. Each pass runs on a copy.
struct Prepared {
  Machine machine{builtin_bios(), builtin_forth_cartridge()};
  host::ForthSession session;
  System system;

  Prepared() {
    const std::string main = "export/export.fs";
    const auto sources = builtin_forth_sources();
    for (const auto& [name, text] : sources) session.provide_file(source_name(name), text);
    session.queue_text(source_name(main), sources.at(main));
    host::CapturingTerminal terminal;
    const host::Ending ending = run_forth(machine, session, terminal, {.max_cycles = kMostCycles});
    if (ending != host::Ending::kFinished) explain(ending, terminal, session, main);
    system = read_system(terminal.output);
  }
};

const Prepared& prepared() {
  static const Prepared forth;
  return forth;
}

}  // namespace

Compiler::Compiler(host::SharedSource game) : game_(std::move(game)), system_(prepared().system) {}

Compilation Compiler::compile(const Plan& plan) { return run(plan, packages_, game_); }

Compilation Compiler::compile_packages(const Plan& plan, Packages packages) const {
  return run(plan, packages, nullptr);
}

// Packages are compiled before the game, so a pass that meets a new one starts again.
Compilation Compiler::run(const Plan& plan, Packages& packages,
                          const host::SharedSource& game) const {
  const auto sources = builtin_forth_sources();
  const auto builtin = [&](const std::string& name) {
    return host::make_source(source_name(name), sources.at(name));
  };
  for (;;) {
    Machine machine = prepared().machine;
    host::ForthSession session = prepared().session;
    Dialogue dialogue(system_, plan, presets_, game_->name);
    const auto load = [&](Address package, const host::SharedSource& source) {
      dialogue.begin_package(package);
      session.queue(source);
      const host::Ending ending = run_forth(
          machine, session, dialogue,
          {.max_cycles = machine.cycles() + kMostCycles, .observer = game ? nullptr : &dialogue});
      if (ending != host::Ending::kFinished) explain(ending, dialogue, session, game_->name);
    };
    try {
      if (plan.moves_tokens) load(0, host::make_source(source_name("move"), "move-tokens"));
      for (const Address token : packages) {
        const auto word = std::ranges::find(system_.words, token, &Word::token);
        load(token, builtin(fmt::format("packages/{0}/{0}.fs", word->name)));
      }
      load(0, builtin("export/start.fs"));
      load(0, game ? game : host::make_source(source_name("nothing"), ""));
      throw Error(game_->name, "the source has taken over the Forth");
    } catch (const Finished&) {
      return dialogue.result(machine, session);
    } catch (const PackageWanted& wanted) {
      if (!packages.insert(wanted.token).second) {
        throw Error(game_->name, "a package cannot be exported\n" + session.last_line_served());
      }
    }
  }
}

}  // namespace forthrex::exporting
