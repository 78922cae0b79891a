#include "emu/session/state_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emu/files/io/binary.hpp"
#include "emu/machine/hash.hpp"

namespace forthrex::host {
namespace {

constexpr std::string_view kMagic = "Forthrex state\n\x1A";
constexpr std::uint64_t kVersion = 1;
constexpr std::size_t kMaxStateFileSize = 64 * kMiB;
constexpr int kChecksumSize = 8;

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
  out.raw(kMagic);
  out.number(kVersion, 2);
  out.counted(machine.save_state());
  SessionArchive::write(out, session != nullptr ? *session : ForthSession());
  out.number(hash_bytes(out.bytes), kChecksumSize);
  return std::move(out.bytes);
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
  BinaryReader in{path, bytes};
  if (bytes.size() < kMagic.size() ||
      !std::ranges::equal(in.raw(kMagic.size()), bytes_of(kMagic))) {
    throw Error(path, "not a Forthrex save state");
  }
  if (const std::uint64_t version = in.number(2); version != kVersion) {
    throw Error(path,
                fmt::format("the state is of version {}, which needs a later Forthrex", version));
  }
  const auto machine_state = in.counted();
  if (BinaryReader{path, bytes.last(kChecksumSize)}.number(kChecksumSize) !=
      hash_bytes(bytes.first(bytes.size() - kChecksumSize))) {
    throw Error(path, "the state is damaged");
  }
  ForthSession loaded = session != nullptr ? *session : ForthSession();
  SessionArchive::read(in, loaded);
  try {
    machine.load_state(machine_state);
  } catch (const MachineError& error) {
    throw Error(path, error.what());
  }
  if (session != nullptr) *session = std::move(loaded);
}

void load_state_file(const std::string& path, Machine& machine, ForthSession* session) {
  decode_state(path, read_file(path, kMaxStateFileSize), machine, session);
}

}  // namespace forthrex::host
