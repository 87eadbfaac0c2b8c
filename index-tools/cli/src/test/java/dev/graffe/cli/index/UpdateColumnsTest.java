package dev.graffe.cli.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpdateColumnsTest extends IndexFixture {
  private static final String HEADER = "sku,name,sold,kind,also,about\n";

  @BeforeEach
  void build() throws IOException {
    run(
            "build",
            file(
                "shop.csv",
                HEADER + "1,lamp,30,home/light,lantern,bright\n2,sofa,20,home,,soft\n3,rug,1,,,"),
            "--id=sku",
            "--text=name",
            "--weight=sold",
            "--tag=kind",
            "--alias=also",
            "--search=about",
            "--value-separator=/")
        .succeeds();
  }

  private String update(Object... args) {
    return run("update", args).succeeds().err();
  }

  @Test
  void readsAFileAsTheBuildDid() throws IOException {
    Entry before = entry("1");
    assertThat(
            update(
                file("a.csv", HEADER + "1,lamp,30,home/light,lantern,bright\n2,settee,25,,,plush")))
        .doesNotContain("warning");
    assertThat(entry("1")).isEqualTo(before);
    assertThat(entry("2"))
        .isEqualTo(Entry.of("settee", 25).withId("2").withField("about", "plush"));
    update(
        file(
            "b.jsonl",
            "{\"SKU\":4,\"Name\":\"vase\",\"sold\":7,\"Kind\":\"a/b\",\"About\":\"tall\"}"));
    assertThat(entry("4").tags()).containsEntry("kind", List.of("a", "b"));
    assertThat(run("search", "tall", "--json").texts()).containsExactly("vase");
  }

  @Test
  void anOptionOverridesTheColumnsOfItsKind() throws IOException {
    String said =
        update(
            file("a.csv", "sku,title,sold,kind,hue,about\n2,settee,25,home,red,soft"),
            "--text=title",
            "--tag=hue");
    assertThat(entry("2").weight()).isEqualTo(25);
    assertThat(entry("2").tags()).containsOnlyKeys("hue");
    assertThat(said).contains("lost its tag 'kind'; pass --tag 'kind' too");
  }

  @Test
  void namesEachColumnWhoseValuesAreLost() throws IOException {
    assertThat(update(file("a.csv", "sku,name\n1,lamp\n2,sofa\n3,rug\n9,new")))
        .contains(
            "a.csv: 2 replaced entries lost their weight; add the column 'sold' or name another with --weight",
            "2 replaced entries lost their tag 'kind'; add the column 'kind'",
            "2 replaced entries lost their field 'about'",
            "1 replaced entry lost its aliases; add the column 'also'")
        .doesNotContain("field 'kind'");
    assertThat(update(file("b.csv", "sku,name\n3,mat\n8,newer"))).doesNotContain("warning");
    assertThat(update(file("c.csv", "name,sold\nlamp,4"))).contains("c.csv has no column 'sku'");
  }

  @Test
  void eachRowOfJsonLinesHasItsOwnColumns() throws IOException {
    String rows =
        """
        {"sku":1,"name":"lamp","sold":2,"kind":null,"also":null,"about":""}
        {"sku":2,"name":"sofa","sold":2,"about":"soft"}""";
    assertThat(update(file("a.jsonl", rows)))
        .containsOnlyOnce("warning")
        .contains("1 replaced entry lost its tag 'kind'");
  }

  @Test
  void listsAndTheUsualNamesStillWork() throws IOException {
    assertThat(
            update(
                file("a", "name\nplain chair"),
                file("b", "name,count\nstool,4"),
                file("c", "text,weight,id\nbed,6,7")))
        .doesNotContain("warning");
    assertThat(entries(index()))
        .contains(
            Entry.of("name"),
            Entry.of("plain chair"),
            Entry.of("stool", 4),
            Entry.of("bed", 6).withId("7"));
  }

  @Test
  void reweightsFromAnyFileThatNamesEntries() throws IOException {
    update(
        "--reweight",
        file("a", "sku,sold\n1,5"),
        "--reweight",
        file("b", "id,weight\n2,6"),
        "--reweight",
        file("c", "3\t7"));
    assertThat(entries(index())).map(Entry::weight).containsExactlyInAnyOrder(5L, 6L, 7L);
    update("--reweight", file("d", "code,views\n1,8"), "--id=code", "--weight=views");
    update("--reweight", file("e", "sku,views\n2,9"), "--weight=views");
    update(file("f", "stool"), "--reweight", file("g", "Stool 4"));
    assertThat(entries(index())).map(Entry::weight).containsExactlyInAnyOrder(8L, 9L, 7L, 4L);
    assertThat(entry("1").tags()).isNotEmpty();
  }

  @Test
  void aListToRemoveHoldsIdsUnlessAnEntryHasThatTextAlone() throws IOException {
    update(file("a", "stool\n3"));
    assertThat(update("--remove", file("b", "1\nSTOOL\n3"), "--remove", file("c", "sku\n2")))
        .doesNotContain("warning");
    assertThat(entries(index())).containsExactly(Entry.of("rug").withId("3"));
    update("--remove", file("d", "3"), "--id=sku");
    assertThat(entries(index())).isEmpty();
  }

  @Test
  void aColumnThatTheBuildStoredIsNotTakenForTheWeight() throws IOException {
    run("build", file("a.csv", "id,text,sold,weight\n1,lamp,30,2"), "--weight=sold").succeeds();
    assertThat(update(file("b.csv", "id,text,weight\n1,lamp,3"))).contains("lost its weight");
    assertThat(entry("1").fields()).containsEntry("weight", "3");
  }

  @Test
  void anIndexThatRemembersNothingKeepsItsTagsOrSaysWhatIsLost() throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index())) {
      writer.add(Entry.of("lamp", 30).withId("1").withTag("kind", "home"));
      writer.add(Entry.of("Sofa", 20).withTag("kind", "home"));
      writer.commit();
    }
    assertThat(update(file("a.csv", "id,text,sold,kind\n1,lamp,30,light")))
        .containsOnlyOnce("warning")
        .contains("lost its weight", "--weight");
    assertThat(entry("1").tags()).containsEntry("kind", List.of("light"));
    assertThat(update("--replace", file("b", "sofa")))
        .contains("lost its tag 'kind'", "give each row a count");
  }
}
