#include "emu/session/forth_session.hpp"

#include <fmt/core.h>

#include "emu/files/io/error.hpp"
#include "emu/session/file_server.hpp"

namespace forthrex::host {
namespace {

constexpr std::uint16_t kPrompt = 0;
constexpr std::uint16_t kUnreadable = 0xFFFF;
constexpr std::uint64_t kBreakCycles = 5 * kCyclesPerFrame;

std::string encode_flag(bool flag) { return {flag ? '\1' : '\0'}; }

}  // namespace

// A source with no key takes its lines from the typed input.
void ForthSession::queue_input(const std::string& name) {
  queue(std::make_shared<const Source>(Source{name, "", {}}));
}

bool ForthSession::is_typed(std::uint16_t source) const {
  const Source* found = sources_.find(source);
  return found != nullptr && found->key.empty();
}

void ForthSession::provide_file(const std::string& name, std::string_view text) {
  sources_.provide(make_source(name, text));
}

Stop ForthSession::run_until(Machine& machine, std::uint64_t cycle, Observer* observer) {
  service(machine);
  for (;;) {
    const Stop stop = machine.run_until(cycle, observer);
    const bool was_running = waiting_ == Waiting::kNothing && !exit_status_;
    service(machine, stop);
    if (stop == Stop::LockedUp || stop == Stop::Observer) return stop;
    if (was_running && (waiting_ != Waiting::kNothing || exit_status_)) return Stop::SerialWait;
    if (stop == Stop::Done) return stop;
  }
}

void ForthSession::service(Machine& machine, Stop stop) {
  for (const char byte : machine.take_serial_output()) receive(byte);
  if (stop == Stop::SerialWait) line_.note_look();
  waiting_ = Waiting::kNothing;
  if (const std::optional<Request> request = line_.awaited() ? line_.request() : std::nullopt) {
    if (const Reply reply = reply_to(*request)) send(machine, *reply);
  }
  if (break_deadline_) deliver_break(machine);
}

void ForthSession::send(Machine& machine, const std::string& reply) {
  machine.send_serial(reply);
  end_exchange();
}

void ForthSession::end_exchange() {
  line_.close();
  waiting_ = Waiting::kNothing;
}

void ForthSession::restart() {
  end_exchange();
  break_deadline_.reset();
  exit_status_.reset();
}

void ForthSession::deny_key(Machine& machine) {
  if (waiting_ == Waiting::kKeyTest) send(machine, encode_flag(false));
}

std::optional<Request> ForthSession::question() const {
  return waiting_ == Waiting::kAnswer ? line_.request() : std::nullopt;
}

void ForthSession::answer(Machine& machine, std::string_view record) {
  if (waiting_ == Waiting::kAnswer) send(machine, encode_record(record));
}

ForthSession ForthSession::rehearsal() const {
  ForthSession copy = *this;
  copy.rehearsal_ = true;
  return copy;
}

void ForthSession::press_break(Machine& machine) {
  input_.clear();
  jobs_.clear();
  if (!break_deadline_) break_deadline_ = machine.cycles() + kBreakCycles;
  service(machine);
}

// A break abandons a request that waits for input. Any other exchange is allowed to finish first.
void ForthSession::deliver_break(Machine& machine) {
  deny_key(machine);
  const bool between = line_.state() == SerialLine::State::kText || waiting_ != Waiting::kNothing;
  const bool quiet = between && machine.serial_input_size() == 0;
  if (!quiet && machine.cycles() < break_deadline_) return;
  end_exchange();
  machine.press_break();
  break_deadline_.reset();
}

void ForthSession::receive(char byte) {
  const SerialLine::Arrival arrival = line_.receive(byte);
  if (arrival == SerialLine::Arrival::kText) print(byte);
  if (arrival != SerialLine::Arrival::kNotice) return;
  const Request notice = line_.request().value_or(Request{});
  if (notice.kind == RequestKind::kError) report(notice);
  if (notice.kind == RequestKind::kBye) exit_status_ = notice.numbers[0];
  line_.close();
}

void ForthSession::print(char byte) {
  if (output_.empty() || output_.back().error) output_.emplace_back();
  output_.back().text += byte;
}

void ForthSession::report(const Request& request) {
  const auto [source, number, column, code, unused] = request.numbers;
  const Source* found = sources_.find(source);
  Line line = find_line(source, number).value_or(Line{number, ""});
  std::string message(request.record);
  if (!failure_.empty()) message += fmt::format(" ({})", std::exchange(failure_, {}));
  output_.push_back(
      {"", ForthError{found != nullptr ? found->name : "", line.number, column,
                      static_cast<std::int16_t>(code), std::move(message), std::move(line.text)}});
  jobs_.clear();
}

std::optional<ForthSession::Line> ForthSession::find_line(std::uint16_t source,
                                                          std::uint16_t number) const {
  if (source == kPrompt)
    return prompt_line_.empty() ? std::nullopt : std::optional(prompt_line_[0]);
  const Source* found = sources_.find(source);
  if (found == nullptr || number == 0) return std::nullopt;
  if (number <= found->lines.size()) return Line{number, found->lines[number - 1]};
  if (is_typed(source) && number <= typed_lines_.size()) return typed_lines_[number - 1];
  return std::nullopt;
}

std::string ForthSession::last_line_served() const {
  const Source* source = sources_.find(last_served_.first);
  const std::optional<Line> line = find_line(last_served_.first, last_served_.second);
  if (source == nullptr || !line) return {};
  return fmt::format("{}:{}: {}", source->name, line->number, line->text);
}

std::size_t ForthSession::footprint() const {
  std::size_t bytes = sizeof *this + sources_.footprint() + jobs_.size() * sizeof(SharedSource) +
                      input_.footprint() + line_.pending().size();
  for (const auto* lines : {&prompt_line_, &typed_lines_}) {
    for (const Line& line : *lines) bytes += sizeof line + line.text.size();
  }
  for (const Output& output : output_) bytes += sizeof output + output.text.size();
  return bytes;
}

bool ForthSession::finished() const {
  return waiting_ == Waiting::kJob && jobs_.empty() && (!options_.prompt || input_.exhausted());
}

ForthSession::Reply ForthSession::wait_for(Waiting what) {
  waiting_ = what;
  return std::nullopt;
}

ForthSession::Reply ForthSession::reply_to(const Request& request) {
  failure_.clear();
  switch (request.kind) {
    case RequestKind::kJob: return next_job();
    case RequestKind::kLine: return source_line(request.numbers[0], request.numbers[1]);
    case RequestKind::kOpen: return open(request);
    case RequestKind::kKey: return key();
    case RequestKind::kKeyTest:
      if (options_.patient_key_test && input_.empty() && !input_.exhausted()) {
        return wait_for(Waiting::kKeyTest);
      }
      return encode_flag(!input_.empty());
    case RequestKind::kAccept: return typed_line(nullptr);
    case RequestKind::kReadBlock: return read_block(request.numbers[0]);
    case RequestKind::kWriteBlock: return write_block(request);
    case RequestKind::kFile: return use_file(request);
    case RequestKind::kQuestion:
      return options_.takes_questions ? wait_for(Waiting::kAnswer) : encode_number(kNoMore);
    default: return "";
  }
}

ForthSession::Reply ForthSession::next_job() {
  if (jobs_.empty()) {
    return options_.prompt && input_.has_line() ? encode_number(kPrompt) : wait_for(Waiting::kJob);
  }
  SharedSource job = std::move(jobs_.front());
  jobs_.erase(jobs_.begin());
  return encode_number(sources_.install(std::move(job)));
}

ForthSession::Reply ForthSession::source_line(std::uint16_t source, std::uint16_t number) {
  if (source == kPrompt && number == 0) {
    Reply reply = typed_line(&prompt_line_);
    if (prompt_line_.size() > 1) prompt_line_.erase(prompt_line_.begin());
    return reply;
  }
  if (is_typed(source) && number == typed_lines_.size() + 1) {
    if (number > kMaxSourceLines && !input_.exhausted()) {
      failure_ = fmt::format("a source has at most {} lines", kMaxSourceLines);
      return encode_number(kLineTooLong);
    }
    if (input_.has_line()) last_served_ = {source, number};
    return typed_line(&typed_lines_);
  }
  const std::optional<Line> line = find_line(source, number);
  if (!line) return encode_number(kNoMore);
  last_served_ = {source, number};
  return encode_line(line->text);
}

ForthSession::Reply ForthSession::typed_line(std::vector<Line>* keep) {
  const std::size_t number = input_.line_number();
  const std::optional<std::string> line = input_.take_line();
  if (!line) return input_.exhausted() ? encode_number(kNoMore) : wait_for(Waiting::kLine);
  if (keep != nullptr) keep->push_back({number, *line});
  return encode_line(*line);
}

ForthSession::Reply ForthSession::key() {
  if (const std::optional<char> typed = input_.take_key()) return encode_record({&*typed, 1});
  return input_.exhausted() ? encode_number(kNoMore) : wait_for(Waiting::kKey);
}

std::string ForthSession::open(const Request& request) {
  try {
    return encode_number(
        sources_.open(std::string(request.record), request.numbers[0], options_.files));
  } catch (const Error& error) {
    failure_ = error.what();
    return encode_number(kUnreadable);
  }
}

std::string ForthSession::use_file(const Request& request) {
  FileReply reply = serve_file(request, {options_.files, rehearsal_}, sources_);
  failure_ = std::move(reply.failure);
  return std::move(reply.bytes);
}

std::string ForthSession::read_block(std::uint16_t block) const {
  const auto bytes = options_.blocks ? options_.blocks->read(block) : std::nullopt;
  return bytes ? encode_record(*bytes) : encode_number(kNoMore);
}

std::string ForthSession::write_block(const Request& request) {
  try {
    if (options_.blocks && !rehearsal_) options_.blocks->write(request.numbers[0], request.record);
  } catch (const Error& error) {
    failure_ = error.what();
  }
  return encode_flag(!failure_.empty());
}

}  // namespace forthrex::host
