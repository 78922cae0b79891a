// The host's side of forthrom/export: the questions that the Forth asks over the serial line.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "emu/export/program.hpp"
#include "emu/session/forth_runner.hpp"

namespace forthrex::exporting {

// For loading one source: over ten minutes on the console.
inline constexpr std::uint64_t kMostCycles = 1'000'000'000;

// As in forthrom/export/dialogue.fs. Those before the first are the kinds of piece.
enum class Topic : std::uint8_t {
  kOverflow = 5,
  kPackage,
  kXt,
  kHeapRoom,
  kWord,
  kFact,
  kTitle,
  kBankBytes,
  kMain,
  kEnd,
  kPeak,
};

struct Question {
  Topic topic{};
  Address value = 0;
  std::string_view record;

  Address take_cell();  // From the front of the record.
  [[nodiscard]] Word as_word();
};

// Thrown by an answer, to end a run.
struct Finished {};

class Dialogue : public host::CapturingTerminal {
 public:
  explicit Dialogue(std::string game) : game_(std::move(game)) {}

  // Runs a source to its end, unless an answer or the observer ends the run. Gives whether it got
  // there. Throws SourceError.
  bool load(Machine& machine, host::ForthSession& session, host::SharedSource source,
            Observer* observer = nullptr);

 protected:
  virtual std::string reply(Question question, const Machine& machine) = 0;

 private:
  void supply(host::ForthSession& session, Machine& machine) final;

  std::string game_;
};

// The source has a fault. The message has its place.
struct SourceError {
  std::string message;
  int code = 0;                    // Of the THROW, if there was one.
  std::vector<PieceKey> newest{};  // The last few pieces.
};

// A Forth that has just been switched on, and a session that has the files of forthrom.
struct FreshForth {
  FreshForth();

  Machine machine;
  host::ForthSession session;
};

// A file of forthrom, by a name such as "export/start.fs".
[[nodiscard]] host::SharedSource builtin_source(const std::string& name);
[[nodiscard]] bool is_builtin_source(const std::string& name);

}  // namespace forthrex::exporting
