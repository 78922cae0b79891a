#include "emu/export/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emu/export/dialogue.hpp"
#include "emu/export/load_watch.hpp"

namespace forthrex::exporting {
namespace {

struct PackageWanted {
  Address token;
};

Bytes peek_range(const Machine& machine, const Range& range) {
  Bytes bytes;
  for (Address at = range.start; at < range.end; ++at) {
    bytes.push_back(machine.peek(static_cast<std::uint16_t>(at)));
  }
  return bytes;
}

bool is_overlaid_table(const Piece& piece) { return piece.overlaid && !piece.is_code(); }

std::string encode_range(const Range& range) {
  return host::encode_number(static_cast<std::uint16_t>(range.start)) +
         host::encode_number(static_cast<std::uint16_t>(range.end));
}

// A Forth with forthrom/export loaded, and what it has told of itself. Each pass runs on a copy.
class Prepared : public Dialogue {
 public:
  Prepared() : Dialogue("the exporter") {
    load(forth.machine, forth.session, builtin_source("export/export.fs"));
    std::ranges::reverse(system.words);
    // The kernel numbers these.
    constexpr int kConstant = 1;
    constexpr int kVariable = 2;
    constexpr int kBasePackage = 1;
    for (const Word& word : system.words) {
      if (word.package != kBasePackage) continue;
      if (word.kind == kConstant || word.kind == kVariable) {
        system.values.emplace(word.name, word.data);
      } else if (word.page == 0) {
        system.values.emplace(word.name, word.code);
      }
    }
    system.runtime = {system["runtime-start"], system["runtime-end"]};
    for (const Word& word : system.words) {
      if (word.page == 0 && system.runtime.holds(word.code)) {
        system.runtime_words.emplace(word.code, &word);
      }
      if (word.kind == kVariable && word.package == kBasePackage && kConsoleRam.holds(word.data)) {
        system.variables[word.data] = &word;
      }
    }
  }

  FreshForth forth;
  System system;

 private:
  std::string reply(Question question, const Machine& /*machine*/) override {
    if (question.topic == Topic::kWord) system.words.push_back(question.as_word());
    if (question.topic == Topic::kFact) system.values.emplace(question.record, question.value);
    return {};
  }
};

const Prepared& prepared() {
  static const Prepared forth;
  return forth;
}

class Pass : public Dialogue {
 public:
  Pass(const Plan& plan, const std::string& game)
      : Dialogue(game),
        plan_(plan),
        forth_(prepared().forth),
        left_(plan.areas),
        overlay_left_(plan.overlay),
        program_(given_pieces(plan)),
        watch_(system_, forth_.machine, program_, plan.overlay) {}

  Program run(const std::set<Address>& packages, const host::SharedSource& game) {
    try {
      if (plan_.moves_tokens) load_part(0, host::make_source("<export>", "move-tokens"));
      for (const Address token : packages) {
        const auto word = std::ranges::find(system_.words, token, &Word::token);
        load_part(token, builtin_source(fmt::format("packages/{0}/{0}.fs", word->name)));
      }
      load_part(1, builtin_source("export/start.fs"));
      own_ = true;
      if (plan_.watched) watch_.begin_game();
      if (std::ranges::any_of(program_.pieces, is_overlaid_table)) {
        watch_.overlay_from(plan_.overlay.end);  // A table may be read anywhere in it.
      }
      load_part(2, game);
      throw SourceError{game->name + ": the source has taken over the Forth"};
    } catch (const Finished&) {
      check_misses();
      return result();
    } catch (SourceError& error) {
      check_misses();
      constexpr PieceIndex kNewest = 24;
      for (PieceIndex index = std::max(program_.count() - kNewest, kFirstCompiled);
           index < program_.count() && !own_; ++index) {
        error.newest.push_back(program_.pieces[index].key);
      }
      throw;
    }
  }

 private:
  static Program given_pieces(const Plan& plan) {
    const System& system = prepared().system;
    const Range variables{system["console-variables"], system["console-end"]};
    Program program;
    for (const auto& [range, name] :
         {std::pair{variables, "(the run-time's variables)"},
          {{kConsoleRam.start, variables.start}, "(the BIOS's variables)"},
          {{system["base-stack-top"], kConsoleRam.end}, "(the BIOS's variables)"},
          {plan.heap, "(the heap)"},
          {{}, "(the second bank)"}}) {
      Piece& piece = program.pieces.emplace_back();
      static_cast<Range&>(piece) = range;
      piece.name = name;
    }
    return program;
  }

  void load_part(Address part, const host::SharedSource& source) {
    key_ = {part, 0};
    const bool watched = own_ ? plan_.watched : plan_.watches_package(part);
    if (!load(forth_.machine, forth_.session, source, watched ? &watch_ : nullptr)) check_misses();
  }

  void check_misses() {
    if (watch_.misses.empty()) return;
    take_bytes();
    throw Miss{std::move(program_), std::move(watch_.misses), watch_.ran_missing};
  }

  std::string reply(Question question, const Machine& /*machine*/) override {
    switch (question.topic) {
      case Topic::kPackage: throw PackageWanted{question.value};
      case Topic::kHeapRoom: return encode_range(plan_.heap);
      case Topic::kWord: program_.words.push_back(question.as_word()); return {};
      case Topic::kFact: program_.facts.emplace(question.record, question.value); return {};
      case Topic::kTitle: program_.title = question.record; return {};
      case Topic::kBankBytes: add_to_bank(question); return {};
      case Topic::kPeak: {
        Piece& piece = program_.pieces.back();
        piece.peak = std::max(piece.peak, question.value - piece.start);
        return {};
      }
      case Topic::kXt:
        program_.xts[question.value] |= !program_.pieces.back().is_code();
        watch_.note_xt(question.value);
        return {};
      case Topic::kOverflow:  // The Forth then lists its words, and ends.
        overflow_line_ = forth_.session.last_line_served();
        close_piece(question);
        return {};
      case Topic::kEnd: boot_record_ = question.value; throw Finished{};
      default: close_piece(question); return encode_range(open_piece(question));
    }
  }

  void add_to_bank(const Question& question) {
    Piece& bank = program_.pieces[kBank];
    bank.bytes.resize(static_cast<std::size_t>(question.value));
    bank.bytes.insert(bank.bytes.end(), question.record.begin(), question.record.end());
    bank.end = static_cast<Address>(bank.bytes.size());
  }

  // As forthrom/export/pieces.fs numbers the remarks.
  static void note_remarks(Piece& piece, int remarks) {
    int bit = 1;
    for (bool* flag : {&piece.allotted, &piece.authored, &piece.declared_constant,
                       &piece.declared_writable, &piece.in_both_banks}) {
      *flag |= (remarks & bit) != 0;
      bit *= 2;
    }
  }

  void close_piece(Question& question) {
    const Address newest = question.take_cell();
    const int remarks = question.take_cell();
    const PieceIndex index = program_.count() - 1;
    if (index < kFirstCompiled) return;
    Piece& piece = program_.pieces.back();
    if (question.value < piece.start) {
      throw SourceError{forth_.session.last_line_served() +
                        "\na negative or huge ALLOT takes back more than the newest word's data, "
                        "which an export cannot do"};
    }
    piece.end = question.value;
    piece.last_token = newest;
    if (overflow_line_) return;
    if (piece.overlaid) {
      overlay_left_.start = piece.start + 1;
      whole_ = index;
    } else {
      left_[piece.area].start = piece.end;
    }
    watch_.close_piece(index);
    // A declaration after a variable or a definition finds the next piece already open.
    const bool late = piece.kind == PieceKind::kLoose && piece.size() == 0;
    note_remarks(program_.pieces[late && index > kFirstCompiled ? index - 1 : index],
                 late ? remarks & ~3 : remarks);
  }

  // Until it ends, the piece has all of its room.
  Range open_piece(const Question& question) {
    Piece piece;
    piece.kind = static_cast<PieceKind>(question.topic);
    piece.key = {key_.first, key_.second++};
    piece.own = own_;
    piece.nameless = question.record.empty();
    const Placement placement =
        plan_.place(program_.count(), piece, std::string(question.record), left_);
    piece.area = placement.area;
    piece.overlaid = placement.area == kOverlay;
    if (piece.overlaid) take_overlaid();
    const Range& left = piece.overlaid ? overlay_left_ : left_[placement.area];
    Address start = left.start + placement.gap;
    if (placement.parity >= 0 && start % 2 != placement.parity) ++start;
    if (start == placement.not_at) start += 2;
    room_ = {std::min(start, left.end), left.end};
    if (piece.overlaid) watch_.overlay_from(room_.start);
    static_cast<Range&>(piece) = room_;
    program_.pieces.push_back(std::move(piece));
    return room_;
  }

  // The newest overlaid piece is whole until the next begins, and a package may still change it.
  void take_overlaid() {
    if (whole_ == kNoPiece) return;
    Piece& piece = program_.pieces[std::exchange(whole_, kNoPiece)];
    piece.bytes = peek_range(forth_.machine, piece);
  }

  void take_bytes() {
    take_overlaid();
    if (!overflow_line_) program_.pieces.back().end = program_.pieces.back().start;
    for (PieceIndex index = 0; index < program_.count(); ++index) {
      Piece& piece = program_.pieces[index];
      if (!piece.overlaid && index != kBank) piece.bytes = peek_range(forth_.machine, piece);
    }
  }

  Program result() {
    take_bytes();
    std::ranges::reverse(program_.words);
    program_.sources = forth_.session.sources();
    name_pieces(program_, system_);
    if (overflow_line_) throw Overflow{room_.size(), std::move(program_), *overflow_line_};
    program_.boot_record = program_.piece_at(boot_record_);
    program_.runtime = peek_range(forth_.machine, {0, system_.runtime.end});
    program_.machine = std::make_shared<const Machine>(std::move(forth_.machine));
    return std::move(program_);
  }

  const System& system_ = prepared().system;
  const Plan& plan_;
  FreshForth forth_;
  std::vector<Range> left_;
  Range overlay_left_;
  Program program_;
  LoadWatch watch_;
  PieceIndex whole_ = kNoPiece;
  PieceKey key_;
  bool own_ = false;
  Range room_;
  Address boot_record_ = 0;
  std::optional<std::string> overflow_line_;
};

}  // namespace

const System& Compiler::system() { return prepared().system; }

void Compiler::add_package(const std::string& name) {
  for (const Word& word : system().words) {
    if (word.kind == system()["package-kind"] && word.name == name && name != "assembler") {
      packages_.insert(word.token);
    }
  }
}

// Packages are compiled before the game, so a pass that meets a new one starts again.
Program Compiler::compile(const Plan& plan) {
  for (;;) {
    try {
      return Pass(plan, game_->name).run(packages_, game_);
    } catch (const PackageWanted& wanted) {
      if (!packages_.insert(wanted.token).second) {
        throw SourceError{game_->name + ": a package cannot be exported"};
      }
    }
  }
}

}  // namespace forthrex::exporting
