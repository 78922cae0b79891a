// Classes, objects and MVTs, as the debugger reads them.
#include "emu/inspect/packages/mvt_changes.hpp"
#include "tests/emu/inspect/bench.hpp"

namespace forthrex::test {
namespace {

using inspect::ObjectSystem;

const inspect::ClassInfo& class_named(const ObjectSystem& system, const char* name) {
  const auto found = std::ranges::find(system.classes(), name, &inspect::ClassInfo::name);
  REQUIRE_MESSAGE(found != system.classes().end(), name);
  return *found;
}

// Its first classes, with a dot for each level.
std::string tree_of(const ObjectSystem& system, std::size_t count) {
  std::string text;
  for (const auto& type : std::span(system.classes()).first(count)) {
    text += std::string(type.depth, '.') + type.name + " ";
  }
  return text;
}

// The first few, with inherited ones in brackets.
std::string methods_text(const ObjectSystem& system, const char* name, std::size_t count) {
  const auto methods = system.methods_of(class_named(system, name));
  std::string text;
  for (const auto& method : std::span(methods).first(std::min(count, methods.size()))) {
    text +=
        method.name + (method.inherited ? "=[" + method.runs + "], " : "=" + method.runs + ", ");
  }
  return text;
}

std::string objects_text(const ObjectSystem& system) {
  std::string text;
  for (const inspect::ObjectInfo& object : system.objects()) {
    text += object.type->name + " " + object.name + " in " +
            std::string(inspect::region_name(object.region)) + ":";
    for (const inspect::FieldInfo& field : system.fields_of(*object.type, object.address)) {
      text += " " + std::string(field.depth, '.') + field.name + "=" +
              field.value.substr(0, field.value.find('$'));
    }
    text += "\n";
  }
  return text;
}

TEST_CASE("Zsoter's VMTs show inherited, overridden, empty and spare slots") {
  Bench bench = Bench::forth(R"(needs oof
    3 Class Rocks  Rocks definitions  Fields Field x Field trail 2 + Field friend End-Fields
    Method Advance  Method Explode
    As Init use: x ! ;M  As Advance use: 1 x +! ;M
    0 Class Comets  Comets definitions  As Advance use: 2 x +! ;M
    forth definitions  Rocks 5 Obj r1  Comets 7 New drop  r1 { r1 friend ! Advance } forth)");
  auto system = inspect::zsoter_system(bench.machine(), bench.program());
  CHECK(tree_of(*system, 3) == "Objects .Rocks ..Comets ");
  CHECK(methods_text(*system, "Comets", 9) ==
        "Init=[Rocks Init], Advance=Comets Advance, Explode=[no body], (spare)=[], ");
  CHECK(system->summary_of(class_named(*system, "Rocks")) ==
        "objects of 8 bytes, a VMT of 4 slots");
  CHECK(objects_text(*system) ==
        "Rocks r1 in dictionary: x=6 trail=0 0 friend=Rocks r1\n"
        "Comets  in heap: x=7 trail=0 0 friend=0\n");
}

TEST_CASE("Neon's classes show their methods, and objects inside objects") {
  Bench bench = Bench::forth(R"(needs neon
    :class Rock  Point At  Int Speed  3 bArray Flags
      :m move: 1 +: Speed  9 1 to: Flags ;m  :m place: put: At ;m ;class
    :class Comet <super Rock  :m move: move: super move: super ;m ;class
    Comet c1  3 4 place: c1  move: c1
    2 heap> Array constant loose  77 1 loose to: Array  heap> Int value gone  gone dispose)");
  const auto system = inspect::neon_system(bench.machine(), bench.program());
  CHECK(tree_of(*system, 4) == "Meta .Object ..Rock ...Comet ");
  const std::string methods = methods_text(*system, "Comet", 99);
  CHECK(methods.starts_with("move:=Comet move:, "));
  CHECK(methods.find("place:=[Rock place:]") != std::string::npos);
  CHECK(methods.find("Rock move:") == std::string::npos);
  CHECK(methods_text(*system, "Int", 99).find("get:=Int get:") != std::string::npos);
  CHECK(objects_text(*system) ==
        "Comet c1 in dictionary: At= .X=3 .Y=4 Speed=2 Flags= .(indexed)=0 9 0\n"
        "Array loose in heap: (indexed)=0 77\n");
}

constexpr const char* kShapes = R"(needs oforth oforth
  Object Class new: Shape(name, side)
  Shape method: initialize := side := name ;
  Shape virtual: area 0 ;
  Shape Class new: Square   Square method: area @side @side * ;
  Shape Class new: Blob     Shape Class new: Dot
  "box" 3 Square new constant box   2.5 box Dot new constant dot)";

// For Shape, Square, Blob and Dot: - if absent, ? if unresolved, or the method's owner. A star
// marks a change.
std::string area_table(const Bench& bench, inspect::MvtChanges& changes) {
  const inspect::Oforth oforth(bench.machine(), bench.program());
  const auto messages = oforth.messages();
  for (int look = 0; look <= inspect::MvtChanges::kQuietLooks; ++look) {
    changes.look(oforth, messages);
  }
  const auto& area = *std::ranges::find(messages, "area", &inspect::MessageInfo::name);
  std::string text;
  for (const char* name : {"Shape", "Square", "Blob", "Dot"}) {
    const int index = oforth.index_of(class_named(oforth, name));
    const inspect::MvtSlot slot = oforth.slot(area, index);
    text += slot.state == inspect::SlotState::Absent       ? "-"
            : slot.state == inspect::SlotState::Unresolved ? "?"
                                                           : slot.owner->name;
    text += changes.changed(area, index) ? "* " : " ";
  }
  return text;
}

TEST_CASE("an MVT grows and fills as messages are sent, and a new method empties its slots") {
  Bench bench = Bench::forth(kShapes);
  inspect::MvtChanges changes;
  CHECK(area_table(bench, changes) == "- - - - ");
  bench.type("box area drop");
  CHECK(area_table(bench, changes) == "- Square* - - ");
  bench.type("dot area drop");
  CHECK(area_table(bench, changes) == "- Square ?* Shape* ");
  bench.type("Dot method: area 1 ;");
  CHECK(area_table(bench, changes) == "- ?* ? ?* ");
  bench.type("dot area drop");
  CHECK(area_table(bench, changes) == "- ? ? Dot* ");
}

TEST_CASE("Oforth's classes show the methods that a search would find, and tagged values") {
  Bench bench = Bench::forth(kShapes);
  bench.type(R"(Property new: Round  Round method: roll 1 ;  Dot is: Round
    2 Array newSize constant pair  1 -5 pair put)");
  const inspect::Oforth oforth(bench.machine(), bench.program());
  CHECK(tree_of(oforth, 6) == "Object .Shape ..Square ..Blob ..Dot .Class ");
  CHECK(methods_text(oforth, "Square", 1) == "area=Square, ");
  CHECK(methods_text(oforth, "Dot", 2) == "roll=[Round], area=[Shape], ");
  CHECK(oforth.summary_of(class_named(oforth, "Dot")) ==
        "index 20, instances of 6 bytes, is Round");
  const std::string objects = objects_text(oforth);
  for (const char* line :
       {"Square box in heap: name=\"box\" side=3\n", "Dot dot in heap: name=2.5 side=Square box\n",
        "Array pair in heap: (size)=2 1 at=-5 2 at=null\n"}) {
    CHECK_MESSAGE(objects.find(line) != std::string::npos, objects);
  }
}

TEST_CASE("only the systems that are loaded are shown") {
  Bench bench = Bench::forth();
  CHECK(inspect::object_systems(bench.machine(), bench.program()).empty());
  bench.type("marker gone needs neon needs oof needs oforth");
  CHECK(inspect::object_systems(bench.machine(), bench.program()).size() == 3);
  bench.type("gone");
  CHECK(inspect::object_systems(bench.machine(), bench.program()).empty());
}

}  // namespace
}  // namespace forthrex::test
