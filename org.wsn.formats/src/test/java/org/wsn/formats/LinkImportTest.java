package org.wsn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.formats.positions.Additions;
import org.wsn.formats.positions.Importer;
import org.wsn.formats.positions.source.ImportOptions;

/** Tables of measured links. In a text, ¶ is a line end. */
class LinkImportTest {
    private static final String HOST =
            "network n {\n  base at (0, 0)\n  node a at (0, 9)\n  node b at (9, 9)\n  node \"3\" at (9, 0)\n  link a \"3\" 10 %\n  mission m { every 1 d  maxTour 99 m }\n}\n";

    @TempDir
    Path folder;

    private Importer.Result read(String table, Additions.Kind kind) throws Exception {
        return Additions.read(
                Files.writeString(folder.resolve("links"), table.replace('¶', '\n')), ImportOptions.DETECT, HOST, kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BOTH  | from,to,pdr_ch26,pdr¶a,b,0,0.9¶b,a,0,0.75¶b,3,0,1¶3,b,0,1 | 'pdr_ch26'
            BOTH  | Field test¶Sender;Receiver;PRR (%)¶A;b;90,0¶b;a;75¶b;03;100¶3;b;100 | percentages
            BOTH  | src dst delivery¶a b 90%¶b a 75%¶b 3 100%¶3 b 100% | Replaced 1 link with 2 links
            BOTH  | tx_id,rx_id,packets_sent,packets_received¶a,b,10,9¶b,a,4,3¶b,3,7,7¶3,b,7,7¶a,3,0,0 | line 6
            BOTH  | from,to,tx,rx¶a,b,10,9¶b,a,4,3¶b,3,7,7¶3,b,7,7 | Replaced
            BOTH  | from,to,loss¶a,b,0.1¶b,a,0.25¶b,3,0¶3,b,0 | Replaced
            BOTH  | from,to,sent,lost¶a,b,10,1¶b,a,4,1¶b,3,7,0¶3,b,7,0 | Replaced
            BOTH  | from,to,sent,received¶a,b,990,899¶a,b,10,1¶b,a,4,3¶b,3,7,7¶3,b,7,7 | averaged
            BOTH  | from,to,pdr a->b,pdr b->a¶a,b,0.9,0.75¶b,3,1,1 | Replaced
            BOTH  | from,to,delivery,back¶a,b,0.9,0.75¶b,3,1,1¶b,z,1,1 | no sensor called 'z'
            BOTH  | {"location": "x"}¶datetime,src,dst,channel,mean_rssi,pdr,tx_count¶2018-01-11 16:32,a,b,11,-70,1,100¶2018-01-11 16:33,a,b,12,-80,0.8,100¶t,b,a,11,-70,0.75,100¶t,b,3,11,-60,1,100¶t,3,b,11,-60,1,100 | averaged
            BOTH  | ,a,b,3¶a,,0.9,0¶b,0.75,,1¶3,0,1, | senders
            BOTH  | a b 3¶a 1 0.9 0¶b 0.75 1 1¶3 0 1 1 | senders
            LINKS | 0 0.9 0¶0.75 0 1¶0 1 0 | network's order
            LINKS | ` a a 0.0¶ a b 0.9¶ b a 0.75¶ b 3 1¶ 3 b 1¶ 0 a 0.1¶ 3 a` | line 7
            """)
    void eachFormGivesTheSameLinks(Additions.Kind kind, String table, String said) throws Exception {
        Importer.Result result = read(table, kind);

        assertThat(result.text())
                .isEqualTo(HOST.replace("link a \"3\" 10 %", "link a b 90 % back 75 %\n  link b \"3\" 100 %"));
        assertThat(result.notes() + " " + result.warnings()).contains(said);
    }

    @Test
    void aDirectionThatIsMissingIsLostUnlessAllAre() throws Exception {
        assertThat(read("from,to,pdr¶a,b,0.9¶b,a,0.9¶3,b,0.8", Additions.Kind.BOTH)
                        .text())
                .contains("link \"3\" b 80 % back 0 %");
        assertThat(read("from,to,pdr¶a,b,0.9¶3,b,0.8", Additions.Kind.BOTH).text())
                .contains("link \"3\" b 80 %\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,rssi¶a,b,-71          | signal strength
            a b -71¶b a -80               | signal strength
            from,to,pdr¶a,b,140           | :2: The delivery is '140'
            from,to,sent,received¶a,b,3,4 | '4' packets cannot be counted of '3'
            from,to,loss (dB)¶a,b,45      | signal strength
            from,to,path loss¶a,b,45      | signal strength
            from,to,pdr¶a,b,0,95¶b,3,1,0  | :2: This row has more cells
            from,to,sent,loss¶a,b,1000,30 | Head it lost, or loss %
            from,to,pdr¶a,b,0.9¶b,3,1.02  | :3: The delivery is '1.02'
            from,to,pdr¶x,y,1             | no sensor called 'x' or 'y', so no link is left
            a,b,11,0.5¶b,a,11,0.5         | --columns from,to,-,delivery
            """)
    void whatCannotBeUsedIsRefusedWithItsCause(String table, String cause) {
        assertThatThrownBy(() -> read(table, Additions.Kind.LINKS)).hasMessageContaining(cause);
    }

    @Test
    void aPairThatStaysKeepsItsComment() throws Exception {
        Path table = Files.writeString(folder.resolve("l"), "from,to,pdr\n3,a,0.5\na,b,1\n");

        assertThat(Additions.read(
                                table,
                                ImportOptions.DETECT,
                                HOST.replace("10 %", "10 % // through the wall"),
                                Additions.Kind.LINKS)
                        .text())
                .contains("link \"3\" a 50 % // through the wall\n  link a b 100 %\n");
    }

    @Test
    void linksAreNoPositions() throws IOException {
        assertThat(Importer.preview(
                                Files.writeString(folder.resolve("l"), "from,to,pdr\na,b,1\n"), ImportOptions.DETECT)
                        .fault()
                        .orElseThrow())
                .contains("table of links", "--into");
    }
}
