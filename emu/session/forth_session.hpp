// The far end of the Forth cartridge's serial line: a terminal and a file server.
//
// It never blocks and holds no machine. It is a value: copy it with its machine, and the pair runs
// on as the original would. It replies only once the Forth has begun to wait for the reply, so the
// cycles of a run do not depend on how the run is cut into slices.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emu/files/block_file.hpp"
#include "emu/machine/machine.hpp"
#include "emu/session/forth_error.hpp"
#include "emu/session/input_queue.hpp"
#include "emu/session/serial_line.hpp"
#include "emu/session/source_table.hpp"

namespace forthrex::host {

enum class Waiting : std::uint8_t {
  kNothing,  // The Forth is running.
  kJob,      // It is idle: for a source, or a line at the prompt.
  kLine,     // For ACCEPT, or REFILL at the prompt.
  kKey,
  kKeyTest,  // Only with `patient_key_test`.
  kAnswer,   // To a question. Only with `takes_questions`.
};

// Text that the Forth printed, and the error that followed it, if any.
struct Output {
  std::string text;
  std::optional<ForthError> error;

  bool operator==(const Output&) const = default;
};

struct SessionOptions {
  // Whether typed lines are interpreted once the queued sources are done.
  bool prompt = false;
  // Whether KEY? waits until a key is typed, the input is closed, or deny_key() is called.
  // That makes its answer independent of how fast a pipe fills.
  bool patient_key_test = false;
  std::shared_ptr<BlockFile> blocks{};
  // The only folder in which the package `files` may write. If it is empty, there is none.
  std::string files{};
  // Whether the Forth's questions wait for ForthSession::answer(). Otherwise they get no record.
  bool takes_questions = false;

  bool operator==(const SessionOptions&) const = default;
};

class ForthSession {
 public:
  ForthSession() = default;
  explicit ForthSession(SessionOptions options) : options_(std::move(options)) {}

  // --- Work. Sources run in order, and an error or a break drops those still queued.
  void queue(SharedSource source) { jobs_.push_back(std::move(source)); }
  void queue_file(const std::string& path) { queue(read_source(path)); }  // Throws Error.
  void queue_text(const std::string& name, std::string_view text) {
    queue(make_source(name, text));
  }
  // Queues the typed input itself as a source, which shares its lines with KEY and ACCEPT.
  void queue_input(const std::string& name);
  // Lets INCLUDE find a text under this name, as if it were a file.
  void provide_file(const std::string& name, std::string_view text);

  // --- The keyboard. A line ends with LF.
  void type(std::string_view bytes) { input_.push(bytes); }
  void close_input() { input_.close(); }
  void deny_key(Machine& machine);
  // Drops what has been typed, and presses the break key once no message is half-way down the line.
  void press_break(Machine& machine);

  // --- Questions, which a program asks of a host that knows it, as forthrom/export does.
  // The question's record lasts until it is answered.
  [[nodiscard]] std::optional<Request> question() const;
  void answer(Machine& machine, std::string_view record);

  // --- Running. Either use run_until, or run the machine and pass each Stop to service.
  // run_until gives Stop::SerialWait when the Forth begins to wait for input or has ended.
  // Calling it again lets time pass all the same.
  Stop run_until(Machine& machine, std::uint64_t cycle, Observer* observer = nullptr);
  // Takes what the Forth has sent, and replies if it can. Call it after new input too.
  void service(Machine& machine, Stop stop = Stop::Done);
  // Forgets the exchange under way and the exit status. Call it with Machine::reset().
  void restart();

  // --- Results.
  [[nodiscard]] std::vector<Output> take_output() { return std::exchange(output_, {}); }
  [[nodiscard]] Waiting waiting() const { return waiting_; }
  // Idle, with nothing queued and no line of the prompt to come.
  [[nodiscard]] bool finished() const;
  [[nodiscard]] std::optional<int> exit_status() const { return exit_status_; }  // After BYE.
  // `file:line: text` of the last line sent to the Forth, or nothing.
  [[nodiscard]] std::string last_line_served() const;
  [[nodiscard]] const SourceTable& sources() const { return sources_; }

  // A copy that never writes a block or a file, and tells the Forth that it has.
  [[nodiscard]] ForthSession rehearsal() const;

  bool operator==(const ForthSession&) const = default;
  // About how many bytes a copy takes. Copies share the sources.
  [[nodiscard]] std::size_t footprint() const;

 private:
  friend class SessionArchive;

  using Reply = std::optional<std::string>;  // Nothing while input is awaited.

  struct Line {
    std::size_t number = 0;
    std::string text;

    bool operator==(const Line&) const = default;
  };

  void receive(char byte);
  void print(char byte);
  void report(const Request& request);
  void deliver_break(Machine& machine);
  void end_exchange();
  void send(Machine& machine, const std::string& reply);

  Reply reply_to(const Request& request);
  Reply next_job();
  Reply source_line(std::uint16_t source, std::uint16_t number);
  Reply typed_line(std::vector<Line>* keep);
  Reply key();
  std::string open(const Request& request);
  std::string read_block(std::uint16_t block) const;
  std::string write_block(const Request& request);
  std::string use_file(const Request& request);
  Reply wait_for(Waiting what);

  [[nodiscard]] bool is_typed(std::uint16_t source) const;
  [[nodiscard]] std::optional<Line> find_line(std::uint16_t source, std::uint16_t number) const;

  SessionOptions options_;
  SourceTable sources_;
  std::vector<SharedSource> jobs_;
  InputQueue input_;
  std::vector<Line> prompt_line_;  // The current one, if any.
  std::vector<Line> typed_lines_;  // Those of the source that queue_input made.

  bool rehearsal_ = false;

  SerialLine line_;
  Waiting waiting_ = Waiting::kNothing;
  std::optional<std::uint64_t> break_deadline_;  // When a break stops waiting for a quiet line.

  std::pair<std::uint16_t, std::uint16_t> last_served_{};  // Source and line.
  std::string failure_;  // Why the last request for a file or block failed.
  std::vector<Output> output_;
  std::optional<int> exit_status_;
};

}  // namespace forthrex::host
