#include "emu/session/state_file.hpp"

#include <fmt/core.h>

#include "emu/files/io/binary.hpp"
#include "emu/machine/state_format.hpp"

namespace forthrex::host {
namespace {

constexpr std::size_t kMaxStateFileSize = 64 * kMiB;

void write_sources(BinaryWriter& out, const std::vector<SharedSource>& sources) {
  out.number(sources.size(), 4);
  for (const SharedSource& source : sources) {
    out.text(source->name);
    out.text(source->key);
    out.number(source->lines.size(), 2);
    for (const std::string& line : source->lines) out.text(line);
  }
}

std::vector<SharedSource> read_sources(BinaryReader& in) {
  std::vector<SharedSource> sources;
  for (auto count = in.number(4); count > 0; --count) {
    Source source{in.text(), in.text(), {}};
    for (auto lines = in.number(2); lines > 0; --lines) source.lines.push_back(in.text());
    sources.push_back(std::make_shared<const Source>(std::move(source)));
  }
  return sources;
}

}  // namespace

class SessionArchive {
 public:
  static void write(BinaryWriter& out, const ForthSession& session) {
    out.text(session.line_.pending());
    out.number(session.line_.awaited() ? 1 : 0, 1);
    write_sources(out, session.sources_.all());
    write_sources(out, session.jobs_);
    for (const auto* lines : {&session.prompt_line_, &session.typed_lines_}) {
      out.number(lines->size(), 4);
      for (const ForthSession::Line& line : *lines) {
        out.number(line.number, 4);
        out.text(line.text);
      }
    }
  }

  static void read(BinaryReader& in, ForthSession& session) {
    session.restart();
    const std::string pending = in.text();
    session.line_ = SerialLine(pending, in.number(1) != 0);
    session.sources_.restore(read_sources(in));
    session.jobs_ = read_sources(in);
    for (auto* lines : {&session.prompt_line_, &session.typed_lines_}) {
      lines->clear();
      for (auto count = in.number(4); count > 0; --count) {
        lines->push_back({static_cast<std::size_t>(in.number(4)), in.text()});
      }
    }
  }
};

Bytes encode_state(const Machine& machine, const ForthSession* session) {
  BinaryWriter out;
  SessionArchive::write(out, session != nullptr ? *session : ForthSession());
  return machine.save_state(out.bytes);
}

void save_state_file(const std::string& path, const Machine& machine, const ForthSession* session) {
  const Bytes bytes = encode_state(machine, session);
  if (bytes.size() > kMaxStateFileSize) {
    throw Error(path, fmt::format("the state is over {}", describe_size(kMaxStateFileSize)));
  }
  write_file(path, bytes);
}

void decode_state(const std::string& path, std::span<const std::uint8_t> bytes, Machine& machine,
                  ForthSession* session) {
  ForthSession loaded = session != nullptr ? *session : ForthSession();
  try {
    BinaryReader in{path, state_attachment(bytes)};
    SessionArchive::read(in, loaded);
    machine.load_state(bytes);
  } catch (const MachineError& error) {
    throw Error(path, error.what());
  }
  if (session != nullptr) *session = std::move(loaded);
}

void load_state_file(const std::string& path, Machine& machine, ForthSession* session) {
  decode_state(path, read_file(path, kMaxStateFileSize), machine, session);
}

}  // namespace forthrex::host
