#include "emu/export/flow/fates.hpp"

#include <algorithm>
#include <deque>

#include "emu/bios/bios.hpp"
#include "emu/export/flow/tracer.hpp"

namespace forthrex::exporting::flow {
namespace {

using Kind = Event::Kind;

constexpr Address kAnywhere = -1;

// Where an address comes into the code.
struct Source {
  Address at = 0;
  Fact fact;
  bool sure = true;  // It has passed through nothing but variables.

  auto operator<=>(const Source&) const = default;
};

// An address that is kept in an object.
struct Content {
  int object = 0;
  Address at = kAnywhere;  // Of its high byte.
  Sign sign = Sign::kPlain;
  bool sure = true;

  auto operator<=>(const Content&) const = default;
};

// Something that has an address: a group of data, a variable of the run-time, or a place in code.
struct Object {
  PieceIndex piece = kNoPiece;
  std::optional<Address> entry;
  std::set<Source> sources;
  std::set<Content> contents;
  std::set<Event> reads;
  Finding finding;
  bool lost = false;  // And so is what is in it.
};

class Analysis {
 public:
  Analysis(const Study& study, const Reach& reach) : study_(study), reach_(reach) {}

  std::vector<Finding> run() {
    gather();
    try {
      do {
        settle();
        assume_the_worst();
      } while (!fresh_.empty() || retrace_ || std::exchange(grown_, false));
    } catch (const Exhausted&) {
      keep_simple_proofs();
    }
    std::vector<Finding> findings(pieces_.size());
    for (PieceIndex index = kFirstCompiled; index < program_.count(); ++index) {
      if (!pieces_[index].is_code()) findings[index] = objects_[data_object(index)].finding;
    }
    for (const Object& object : objects_) {
      const bool in_code = object.piece != kNoPiece && pieces_[object.piece].is_code();
      if (in_code && object.finding.fate == Fate::kWritten) findings[object.piece] = object.finding;
    }
    return findings;
  }

 private:
  // --- The objects, and where their addresses are to begin with.

  int object(int key, PieceIndex piece) {
    const auto [found, added] = keys_.try_emplace(key, static_cast<int>(objects_.size()));
    if (added) objects_.emplace_back().piece = piece;
    return found->second;
  }
  int data_object(PieceIndex index) { return object(-1 - reach_.needs[index].group, index); }
  int code_object(Address entry, PieceIndex piece) {
    const int found = object(entry, piece);
    objects_[found].entry = entry;
    map_.add_procedure(entry);
    return found;
  }
  // All of the console's RAM is one object, but for the run-time's variables.
  int console_object(Address address) {
    const bool variable = pieces_[kSystemVariables].holds(address);
    return object(variable ? system_.variable_at(address).start : kConsoleRam.start, kNoPiece);
  }
  int holder(PieceIndex index, int offset) {
    return index < kHeap ? console_object(pieces_[index].start + offset) : data_object(index);
  }

  int target_of(const Reference& reference) {
    const Piece& piece = pieces_[reference.piece];
    if (piece.is_code()) return code_object(address_of(reference), reference.piece);
    // Its code field gives its data to a routine, by a trick that is not followed.
    if (piece.has_code_field() && reference.addend == 0) {
      lose(data_object(reference.piece), kNoPiece);
      lose(code_object(address_of(reference), reference.piece), kNoPiece);
    }
    return data_object(reference.piece);
  }

  [[nodiscard]] Address address_of(const Reference& reference) const {
    return (map_.start_of(reference.piece) + reference.addend) & 0xFFFF;
  }

  void gather() {
    const Contents& record = study_.contents[program_.boot_record];
    std::vector<PieceIndex> taken;
    for (PieceIndex index = 0; index < program_.count(); ++index) {
      if (reach_.needs[index].needed && !is_start_up(index)) taken.push_back(index);
    }
    if (const Reference* main = record.reference_at(system_["b.main"])) {
      map_.add_procedure(address_of(*main));
    }
    // All the procedures are found before any statement is looked for.
    for (const PieceIndex index : taken) {
      for (const Reference& reference : study_.contents[index].references) {
        if (reach_.needs[index].bytes[reference.offset] && is_site(index, reference)) {
          target_of(reference);
        }
      }
      add_runtime_xts(index);
    }
    for (const PieceIndex index : taken) add_unknown_entries(index);
    for (const PieceIndex index : taken) add_piece(index);
    add_fixed_operands();
  }

  // What runs before MAIN, or after an uncaught error, has no part in the game.
  [[nodiscard]] bool is_start_up(PieceIndex index) const {
    const PieceIndex record = program_.boot_record;
    const PieceIndex last = study_.contents[record].reference_at(system_["b.start"])->piece;
    return index == record || (index <= last && pieces_[index].is_code() &&
                               pieces_[index].key.first == pieces_[record].key.first);
  }

  // Whether it gives an address, and does not just go there.
  [[nodiscard]] bool is_site(PieceIndex index, const Reference& reference) const {
    if (is_start_up(reference.piece)) return false;
    const Instruction* user = instruction_at(study_.contents[index].instructions,
                                             pieces_[index].start + reference.offset);
    return user == nullptr || !pieces_[reference.piece].is_code() ||
           (!user->destination() && reference.form != Reference::Form::kRunsOn);
  }

  // Code that is needed, but that no call or xt has led to, is reached in some other way.
  void add_unknown_entries(PieceIndex index) {
    for (const auto& [address, instruction] : study_.contents[index].instructions) {
      const int offset = address - pieces_[index].start;
      const Address entry = map_.start_of(index) + offset;
      if (!reach_.needs[index].bytes[offset] || map_.statements.contains(entry)) continue;
      lose(code_object(entry, index), index);
    }
  }

  void add_runtime_xts(PieceIndex index) {
    const Piece& piece = pieces_[index];
    for (int at = 0; at + 1 < piece.size(); ++at) {
      const Address value = cell_at(piece.bytes, at);
      if (!reach_.needs[index].bytes[at] || !system_.runtime_words.contains(value)) continue;
      const Instruction* user =
          instruction_at(study_.contents[index].instructions, piece.start + at);
      const bool operand =
          user != nullptr && user->immediate() && user->end == piece.start + at + 2;
      const bool vector = !piece.authored && !piece.is_code() && piece.size() <= 2;
      if (index == kSystemVariables || vector ||
          (program_.xts.contains(value) && (operand || user == nullptr))) {
        runtime_xts_.push_back({index, at, code_object(value, kNoPiece)});
      }
    }
  }

  void add_piece(PieceIndex index) {
    const Contents& contents = study_.contents[index];
    const Need& need = reach_.needs[index];
    for (const Reference& reference : contents.references) {
      if (!need.bytes[reference.offset] || !is_site(index, reference)) continue;
      const bool negative = reference.form == Reference::Form::kNegated;
      add_site(index, reference.offset, target_of(reference),
               negative ? Sign::kNegative : Sign::kPlain);
    }
    for (const auto& [piece, at, xt] : runtime_xts_) {
      if (piece == index) add_site(index, at, xt, Sign::kPlain);
    }
    for (const PieceIndex source : need.sources) {
      const int target = object_of(source);
      if (contents.guessed && pieces_[index].is_code()) lose(target, index);
      if (pieces_[index].is_code()) continue;
      add_content(holder(index, 0), {target, kAnywhere, Sign::kDifference, false});
    }
    if (pieces_[index].is_code()) {
      for (const int offset : contents.unexplained) add_unexplained(index, offset);
    }
    if (index == kBank) lose(data_object(kBank), kNoPiece);
  }

  void add_site(PieceIndex index, int offset, int target, Sign sign) {
    const Address site = map_.start_of(index) + offset;
    if (!pieces_[index].is_code()) return add_content(holder(index, offset), {target, site, sign});
    Statement* user = map_.statement_with(site);
    if (user == nullptr || user->end - std::max(user->relative_bytes, user->wide ? 2 : 0) != site) {
      return lose(target, index);
    }
    if (!objects_[target].entry) {
      user->constant = sign == Sign::kNegative ? Constant::kNegatedAddress : Constant::kAddress;
    }
    add_operand(*user, target, sign);
  }

  int object_of(PieceIndex index) {
    return pieces_[index].is_code() ? code_object(map_.start_of(index), index) : data_object(index);
  }

  void add_unexplained(PieceIndex index, int offset) {
    const Statement* user = map_.statement_with(map_.start_of(index) + offset);
    const std::vector<PieceIndex>& sources = reach_.needs[index].sources;
    const PieceIndex inside = find_pointee(study_, index, offset);
    if (user != nullptr && inside != kNoPiece && std::ranges::count(sources, inside) > 0) {
      return add_operand(*user, object_of(inside), Sign::kPlain);
    }
    for (const PieceIndex source : sources) {
      const int target = object_of(source);
      if (user == nullptr) {
        lose(target, index);
        continue;
      }
      const bool addresses = user->extended() || user->indexed();
      const bool high = user->wide.value_or(UINT16_MAX) > UINT8_MAX;
      for (const Place place :
           {addresses ? Place::kAddress : Place::kOperand, Place::kOperandLow}) {
        if (place == Place::kOperandLow ? addresses : !high) continue;
        add_source(target, {user->start, {place, Sign::kDifference}, false});
      }
    }
  }

  void add_operand(const Statement& user, int target, Sign sign) {
    add_source(target, {user.start, {user.immediate() ? Place::kOperand : Place::kAddress, sign}});
  }

  void add_fixed_operands() {
    for (const auto& [address, statement] : map_.statements) {
      const Address value = statement.wide.value_or(0);
      if (kConsoleRam.holds(value) && statement.constant == Constant::kNumber) {
        add_operand(statement, console_object(value), Sign::kPlain);
      }
      const PieceIndex piece = piece_at(address);
      if (statement.special == Special::kString && piece != kNoPiece && pieces_[piece].own) {
        add_source(object(statement.end, piece), {address, {Place::kOperand}});
      }
    }
  }

  [[nodiscard]] PieceIndex piece_at(Address address) const {
    for (PieceIndex index = kFirstCompiled; index < program_.count(); ++index) {
      const int offset = address - map_.start_of(index);
      if (reach_.needs[index].needed && offset >= 0 && offset < pieces_[index].size()) return index;
    }
    return kNoPiece;
  }

  // --- What follows from that.

  void add_source(int target, const Source& source) {
    if (!objects_[target].sources.insert(source).second) return;
    source.sure ? void(fresh_.emplace_front(target, source))
                : void(fresh_.emplace_back(target, source));
  }
  void add_content(int target, const Content& content) {
    Object& object = objects_[target];
    if (!object.contents.insert(content).second) return;
    if (object.lost) lose(content.object, object.finding.user);
    for (const Event& read : object.reads) fetch(read, content);
  }
  void worsen(Object& object, Fate fate, PieceIndex user) {
    if (fate <= object.finding.fate) return;
    object.finding.fate = fate;
    object.finding.user = user;
    grown_ = true;
  }
  void lose(int target, PieceIndex user) {
    Object& object = objects_[target];
    worsen(object, Fate::kLost, user);
    if (std::exchange(object.lost, true)) return;
    grown_ = true;
    if (object.entry) retrace_ |= executions_.lost.insert(*object.entry).second;
    for (const Content& content : object.contents) lose(content.object, user);
  }

  // The code that an address is best said to be used in.
  [[nodiscard]] PieceIndex blame(const Source& source, const Event& event) const {
    const PieceIndex piece = piece_at(event.at);
    return piece != kNoPiece && pieces_[piece].own ? piece : piece_at(source.at);
  }

  void settle() {
    while (!fresh_.empty() || retrace_) {
      if (fresh_.empty()) start_again();
      if (fresh_.empty()) return;
      const auto [index, source] = fresh_.front();
      fresh_.pop_front();
      // Of what is lost, all that is left to learn is whether it is surely written.
      if (objects_[index].lost && !source.sure) continue;
      for (const Event& event : tracer_.trace(source.at, source.fact)) apply(index, source, event);
      retrace_ |= tracer_.unsettled();
    }
  }

  void start_again() {
    retrace_ = false;
    tracer_.begin_round();
    for (int index = 0; index < std::ssize(objects_); ++index) {
      for (const Source& source : objects_[index].sources) fresh_.emplace_back(index, source);
    }
  }

  void apply(int index, const Source& source, const Event& event) {
    Object& object = objects_[index];
    const Statement& statement = map_.statements.at(event.at);
    switch (event.kind) {
      case Kind::kLost:
        if (!object.lost) lose(index, blame(source, event));
        break;
      case Kind::kRead:
        if (!object.reads.insert({Kind::kRead, event.at, Sign::kPlain, event.offset}).second) break;
        for (const Content& content : object.contents) fetch(event, content);
        break;
      case Kind::kWrite:
        if (written_[event.at].insert(index).second) {
          for (const Content& content : kept_[event.at]) add_content(index, content);
        }
        if (object.finding.fate == Fate::kWritten) break;
        worsen(object, source.sure && event.offset == 0 ? Fate::kWritten : Fate::kMaybeWritten,
               blame(source, event));
        break;
      case Kind::kKept: {
        // What goes to the direct page is for the VIA. The BIOS keeps pointers to music and text in
        // its own variables, and only reads through them.
        const bool direct = statement.mode == cpu6809::AddressingMode::kDirect;
        if (direct || (event.at >= bios::kBase && statement.extended())) break;
        const Address at = statement.extended() ? *statement.target + event.offset : kAnywhere;
        const Content content{index, at, event.sign, source.sure && at != kAnywhere};
        if (!kept_[event.at].insert(content).second) break;
        for (const int base : written_[event.at]) add_content(base, content);
        break;
      }
      case Kind::kRun:
        if (object.entry) retrace_ |= executions_.targets[event.at].insert(*object.entry).second;
        break;
      case Kind::kSignTested:
        if (source.sure && event.sign == Sign::kPlain && object.finding.sign_tester == kNoPiece) {
          object.finding.sign_tester = blame(source, event);
        }
    }
  }

  void fetch(const Event& read, const Content& content) {
    const Statement& statement = map_.statements.at(read.at);
    const Place first = read.offset == 1 ? Place::kPointer : Place::kOperand;
    const bool fixed = statement.target && statement.special == Special::kNone &&
                       statement.indexed() == (read.offset == 1);
    if (!fixed || content.at == kAnywhere) {
      return add_source(content.object, {read.at, {first, content.sign}, false});
    }
    const int byte = content.at - *statement.target;
    if (byte != 0 && byte != 1) return;
    add_source(content.object,
               {read.at, {byte == 0 ? first : Place::kOperandLow, content.sign}, content.sure});
  }

  // Once nothing more is to be learnt: what is stored through an unknown pointer is lost, and an
  // unknown xt may be any word's.
  void assume_the_worst() {
    const bool stray_pointers = std::ranges::any_of(objects_, [&](const Object& object) {
      if (!object.lost || object.entry || object.piece == kBank) return false;
      return object.piece == kNoPiece || object.piece == kHeap || pieces_[object.piece].authored ||
             pieces_[object.piece].kind == PieceKind::kReserved;
    });
    for (const auto& [at, kept] : kept_) {
      const Statement& statement = map_.statements.at(at);
      const bool through_u = Indexing(statement, statement.last_byte).base == Indexing::kU ||
                             statement.mnemonic == "pshu";
      const bool on_stack = through_u && !statement.borrows_u;
      if (statement.extended() || on_stack || (!written_[at].empty() && !stray_pointers)) continue;
      for (const Content& content : kept) lose(content.object, piece_at(at));
    }
    for (const auto& [at, statement] : map_.statements) {
      const Special special = statement.special;
      if (special == Special::kNone || special >= Special::kThrow) continue;
      const bool unknown = !executions_.targets.contains(at) && !is_idle(statement);
      if (unknown || (!executions_.lost.empty() && !is_sealed(at))) {
        retrace_ |= executions_.open.insert(at).second;
      }
    }
  }

  // A package keeps only xts in the cells that it performs, so if none comes there it never does,
  // as with the song player in a game without songs.
  [[nodiscard]] bool is_idle(const Statement& statement) const {
    if (statement.special != Special::kPerform) return false;
    const PieceIndex piece = piece_at(statement.start);
    return piece != kNoPiece && !pieces_[piece].own;
  }

  // With too many paths to follow, an address is still proved if it is kept nowhere, goes through
  // no xt, and is only read through.
  void keep_simple_proofs() {
    Executions unknown;
    for (const auto& [at, statement] : map_.statements) unknown.open.insert(at);
    std::set<int> kept;
    for (const Object& object : objects_) {
      if (object.entry) unknown.lost.insert(*object.entry);
      for (const Content& content : object.contents) kept.insert(content.object);
    }
    Tracer tracer(map_, unknown);
    const auto only_reads = [&](const Source& source) {
      try {
        const auto reads = [](const Event& event) { return event.kind == Kind::kRead; };
        return std::ranges::all_of(tracer.trace(source.at, source.fact), reads) &&
               !tracer.unsettled();
      } catch (const Exhausted&) {
        return false;
      }
    };
    bool proving = true;
    for (int index = 0; index < std::ssize(objects_); ++index) {
      Object& object = objects_[index];
      const bool simple = object.piece != kNoPiece && pieces_[object.piece].authored &&
                          object.finding.fate == Fate::kConstant && !kept.contains(index);
      // What an exhausted search has left half done is of no use to the next.
      if (simple && proving && std::ranges::all_of(object.sources, only_reads)) continue;
      proving = proving && !tracer.exhausted();
      worsen(object, Fate::kLost, kNoPiece);
    }
  }

  // Whether the xt comes straight from a variable that never changes.
  bool is_sealed(Address at) {
    const Statement* before = map_.statement_with(at - 1);
    if (before == nullptr || before->mnemonic != "ldx" || !before->extended()) return false;
    return std::ranges::any_of(objects_, [&](const Object& object) {
      return object.finding.fate == Fate::kConstant &&
             object.reads.contains({Kind::kRead, before->start});
    });
  }

  struct RuntimeXt {
    PieceIndex piece;
    int offset;
    int object;
  };

  const Study& study_;
  const Reach& reach_;
  const System& system_ = study_.system;
  const Program& program_ = study_.program;
  const std::vector<Piece>& pieces_ = program_.pieces;
  CodeMap map_{study_, reach_};
  Executions executions_;
  Tracer tracer_{map_, executions_};
  std::deque<Object> objects_;
  std::map<int, int> keys_;  // An address, or a group's first piece as a negative number.
  std::vector<RuntimeXt> runtime_xts_;
  std::map<Address, std::set<Content>> kept_;  // By the statement that stores them.
  std::map<Address, std::set<int>> written_;   // The objects that each statement writes.
  std::deque<std::pair<int, Source>> fresh_;   // Sources that are yet to be traced.
  bool retrace_ = false;                       // What has been traced may now go further.
  bool grown_ = false;
};

}  // namespace

std::vector<Finding> find_fates(const Study& study, const Reach& reach) {
  return Analysis(study, reach).run();
}

}  // namespace forthrex::exporting::flow
