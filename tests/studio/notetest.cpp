// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/readerview.h"
#include "studio/reader/readerwindow.h"
#include "tests/harness/driver.h"

#include <QClipboard>
#include <QLabel>
#include <QRandomGenerator>
#include <QScrollBar>
#include <QTextTable>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The text of a note: what shows, how it looks, and how it is searched and copied.
class NoteTest : public QObject
{
    Q_OBJECT

    Sheet sheetOf(const QByteArray &text) const
    {
        const QString note = m_profile.write(u"vault/N.md"_s, text);
        return {readNote(note, NoteIndex::build(m_profile.path(u"vault"_s)).value_or(NoteIndex({})), {}), Qt::blue};
    }

    static QTextCursor wordIn(const Sheet &sheet, const QString &word)
    {
        return sheet.cursor().document()->find(word);
    }

    Profile m_profile;

private Q_SLOTS:
    void textIsNeitherDroppedNorAltered_data()
    {
        QTest::addColumn<QByteArray>("note");
        QTest::addColumn<QString>("shown");
        const auto row = [](const char *note, const char *shown) { QTest::newRow(note) << QByteArray(note) << QString::fromUtf8(shown); };
        const auto same = [&](const char *note) { row(note, note); };
        row("---\na: 1\n...\nOne\n\n---\nTwo", "a 1 One Two");
        row("---\nOne\n---\nTwo", "One Two");
        row("---\nup: [[A]]\nsee:\n  - \"[[B|bee]]\"\n  - '*c*'\nday: {{date}}\n---", "up A see bee, *c* day {{date}}");
        row("---\na: b: c\nd: \"e\n---\nf", "a: b: c d: \"e f");
        row("A[^1] b[^2]\n\n[^1]: Source2020\n[^2]: Two\n\n    More", "A[1] b[2] [1] Source2020 [2] Two More");
        same("Not a footnote[^x]");
        same(R"($$x_i \, \{y\} * z_i * 2$$ and $a*b*c$)");
        row("$$\na\n- b\n= c\\\\\n$$", "$$ a - b = c\\\\ $$");
        row("> $$\n> a\n> $$", "$$ a $$");
        row("From $5 to *$10*", "From $5 to $10");
        row("a %%b\n\nc%% d <!-- e --> f\n\n<!--\ng\n-->h", "a d f h");
        same("100%% sure");
        row("`%%a%% ==b== $c$ [^1]`\n\n    %%d%% ^e\n\n[^1]: f", "%%a%% ==b== $c$ [^1] %%d%% ^e [1] f");
        row("==a **b**== c", "a b c");
        same("a==b and c==d, x == y == z");
        row("a ^id-1\n\n- b ^c\n- d\n\n^e", "a b d");
        same("2^10 and a ^b c");
        row("> [!faq]- Why?\n> Because.", "Faq Why? Because.");
        row("> a\n> [!b] c", "a [!b] c");
        row("<pre>\n**a** _b_\n</pre>\n\n<a href=\"*c*\">d<br>e", "<pre> **a** _b_ </pre> <a href=\"*c*\">d e");
        row("&Dcaron; &frac34; &#35; &lt; &amp;amp; &nothing;", "Ď ¾ # < &amp; &nothing;");
        row("a\x1D"
            "0\x1E b",
            "a␝0␞ b");
    }

    void textIsNeitherDroppedNorAltered()
    {
        QFETCH(QByteArray, note);
        QTEST(sheetOf(note).plainText().mid(1).simplified(), "shown");
    }

    /// Comments and block ids are left out of the marks, since they hide words on purpose.
    void noMixOfMarksLosesAWord()
    {
        const QByteArrayList marks{"$", "$$", "==", "[^1]", "[^1]:", "> ",   "> [!tip]", "\n", "\n\n",
                                   " ", "`",  "*",  "\\",   "- ",    "    ", "---\n",    "|",  "![["};
        QRandomGenerator random(24);
        for (int round = 0; round < 400; ++round) {
            QByteArray note;
            for (int word = 0; word < 8; ++word) {
                for (int mark = random.bounded(4); mark > 0; --mark) {
                    note += marks[random.bounded(marks.size())];
                }
                note += 'w' + QByteArray::number(word);
            }
            const NoteMarkup markup = markupOf(note, {[](const NoteLink &) { return true; }, [](const NoteLink &) { return QSize(); }});
            const QString html = markup.properties + markup.body;
            for (int word = 0; word < 8; ++word) {
                QVERIFY2(html.contains(u"w%1"_s.arg(word)) && !html.contains(u'\x1D') && !html.contains(u'\x1F'),
                         note.toPercentEncoding(" ").constData());
            }
        }
    }

    void thingsLookAsTheirAuthorsMeant()
    {
        m_profile.write(u"vault/There.md"_s, "text");
        const Sheet sheet =
            sheetOf("plain ==marked==\n\n> [!warning] Title\n> inside\n\n[[There]] [[Gone]] [web](https://example.invalid)");
        const auto formatOf = [&](const QString &word) { return wordIn(sheet, word).charFormat(); };
        QVERIFY(formatOf(u"marked"_s).background().isOpaque() && formatOf(u"plain"_s).background().style() == Qt::NoBrush);
        QVERIFY(wordIn(sheet, u"inside"_s).currentTable() && !wordIn(sheet, u"There"_s).currentTable());
        QCOMPARE_GT(formatOf(u"Title"_s).fontWeight(), formatOf(u"inside"_s).fontWeight());
        QCOMPARE(formatOf(u"Gone"_s).underlineStyle(), QTextCharFormat::DotLine);
        QVERIFY(formatOf(u"Gone"_s).foreground() != formatOf(u"There"_s).foreground());
        QCOMPARE(formatOf(u"web"_s).foreground(), formatOf(u"There"_s).foreground());
        // Before the vault is listed, no link is known to be dead.
        QVERIFY(std::ranges::none_of(readNote(sheet.note().path, NoteIndex({}), {}).links, &Note::Link::isDead));
    }

    void footnotesAndBlockIdsAreFound()
    {
        const QByteArray filler = "text\n\n"_ba.repeated(40);
        const Sheet sheet = sheetOf("a[^n]\n\n" + filler + "[[b]] block ^Here\n\n" + filler + "[^n]: [[c]]\n\n" + filler);
        for (const auto &[heading, link] : {std::pair{u"^here"_s, 1}, {sheet.note().links.first().heading, 2}}) {
            QCOMPARE_LT(std::abs(sheet.partAround({{}, heading}, {}).top() - sheet.rectOfLink(link).top()), 20);
        }
    }

    void theSampleVaultShowsItsChild()
    {
        const QString vault = sourcePath(u"tests/fixtures/others"_s);
        const NoteIndex index = NoteIndex::build(vault).value_or(NoteIndex({}));
        QCOMPARE(index.linkingTo(vault + "/Home.md"_L1), QStringList{vault + "/Child.md"_L1});
        QCOMPARE(Sheet(readNote(vault + "/Home.md"_L1, index, {}), Qt::blue).plainText().simplified(),
                 uR"(Home title Home This paragraph must show. A claim[1], and a formula: $$x_i \, \{y\}$$ Note A callout Its text. )"
                 "A link to No such note. [1] Source2020"_s);
    }

    void textIsSearchedSelectedAndCopied()
    {
        ReaderWindow window(
            openingOf(m_profile.write(u"other/a.md"_s, "first [[b]] otter\n\n" + "text\n\n"_ba.repeated(90) + "Otter [[b]]")));
        m_profile.write(u"other/b.md"_s, "b");
        showAndActivate(window);
        auto &view = find<ReaderView>(window, "reader");
        QVERIFY(eventually([&] { return window.isIndexed() && !view.isBusy(); }));
        const auto copied = [&] {
            view.setFocus();
            QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
            return QGuiApplication::clipboard()->text();
        };
        const QImage before = view.viewport()->grab().toImage();
        const QRectF link = view.page().sheet->rectOfLink(0);
        const auto pointAt = [&](double x) { return view.page().fromSheet({x, link.center().y()}).toPoint(); };
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, pointAt(Note::pageMargin));
        QTest::mouseMove(view.viewport(), pointAt(link.right() - 2));
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, pointAt(link.right() - 2));
        QCOMPARE(copied(), u"first b"_s);
        QVERIFY(!view.isBusy() && view.viewport()->grab().toImage() != before);

        QTest::keyClick(&view, Qt::Key_F, Qt::ControlModifier);
        QCOMPARE(inaccessibleControls(window).join(u'\n'), QString());
        type(window, "findText", u"OTTER"_s);
        QCOMPARE(copied(), u"otter"_s);
        press(window, "findText", {Qt::Key_Return});
        QCOMPARE(copied(), u"Otter"_s);
        QCOMPARE_GT(view.verticalScrollBar()->value(), 1000);
        QTest::keyClick(&view, Qt::Key_F3);
        QCOMPARE(copied(), u"otter"_s);
        type(window, "findText", u"beaver"_s);
        QCOMPARE(find<QLabel>(window, "findResult").text(), u"Not found"_s);
        press(window, "findText", {Qt::Key_Escape});
        QTest::keyClick(&view, Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(copied(), view.page().sheet->plainText());
    }
};

QTEST_MAIN(NoteTest)

#include "notetest.moc"
