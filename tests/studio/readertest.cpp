// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/settings/settings.h"
#include "studio/reader/readerview.h"
#include "studio/reader/readerwindow.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/driver.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/pages/page.h"

#include <KAbstractFileItemActionPlugin>
#include <KFileItem>
#include <KFileItemListProperties>
#include <KPluginFactory>
#include <QDir>
#include <QMenu>
#include <QScrollBar>
#include <QStringEncoder>
#include <QVariantAnimation>

#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class ReaderTest : public QObject
{
    Q_OBJECT

    QString path(const char *relative) const
    {
        return m_profile.path("vault/"_L1 + QString::fromUtf8(relative));
    }

    QString write(const char *relative, const QByteArray &content) const
    {
        return m_profile.write("vault/"_L1 + QString::fromUtf8(relative), content);
    }

    static QByteArray prose(int paragraphs)
    {
        return QByteArray("The quick brown fox jumps over the lazy dog, and goes on. ").repeated(5).append("\n\n").repeated(paragraphs);
    }

    ReaderView &view() const
    {
        return find<ReaderView>(*m_window, "reader");
    }

    bool settles() const
    {
        return eventually([&] { return m_window->isIndexed() && !view().isBusy(); });
    }

    bool open(const QString &what)
    {
        m_window = std::make_unique<ReaderWindow>(openingOf(what));
        showAndActivate(*m_window);
        return settles();
    }

    QString here() const
    {
        return titleOfNote(view().page().sheet->note().path);
    }

    /// The visible ones, by their notes' titles.
    QMap<QString, Buoy *> buoys(const char *side) const
    {
        QMap<QString, Buoy *> found;
        for (QAbstractButton *button : m_window->findChildren<QAbstractButton *>(QLatin1StringView(side))) {
            if (auto *buoy = dynamic_cast<Buoy *>(button); buoy->isVisible()) {
                found.insert(titleOfNote(buoy->spot().note), buoy);
            }
        }
        return found;
    }

    Sheet sheetOf(const QString &note, const Tone &tone = {}) const
    {
        return {readNote(note, NoteIndex(path("")), {tone.text, tone.background}), Qt::blue};
    }

    Profile m_profile;
    std::unique_ptr<ReaderWindow> m_window;

private Q_SLOTS:
    void cleanup()
    {
        m_window.reset();
        QDir(path("")).removeRecursively();
    }

    void linksLeadWhereVaultsHaveThem_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("target");
        const auto row = [](const char *text, const char *target) { QTest::newRow(text) << QByteArray(text) << QByteArray(target); };
        row("[x](../Top%20Note.md#part)", "Top Note.md");
        row("[x](<../Top Note.md>)", "Top Note.md");
        row("[x][ref]\n\n[ref]: /far/deep/Café.md", "far/deep/Café.md");
        row("[x](../far/)", "far/README.md");
        row("[x](Twin)", "near/Twin.md");
        row("[[top note]]", "Top Note.md");
        row("[[Top Note#Part|the top]]", "Top Note.md");
        row("[[Cafe\u0301]]", "far/deep/Café.md");
        row("[[deep/café]]", "far/deep/Café.md");
        row("[[twin]]", "near/Twin.md");
        row("[[far/Twin]]", "far/Twin.md");
        row("![[Top Note]]", "Top Note.md");
        row("|a|\n|-|\n|[[Top Note\\|top]]|", "Top Note.md");
        row("`[[Top Note]]`", "");
        row("```\n[x](Twin.md)\n```", "");
        row("[[Nowhere]] [[Hidden]] [x](mailto:Twin.md)", "");
        row("---\nsee: [[Twin]]\n---\ntext", "near/Twin.md");
        row("---\nsee:\n- \"[x](../Top%20Note.md)\"\n...", "Top Note.md");
        row("%%[[Twin]]%% <!-- [[Twin]] -->", "");
        row("$5 [[Twin]] 6$", "near/Twin.md");
    }

    void linksLeadWhereVaultsHaveThem()
    {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, target);
        const QByteArrayList notes = {"Top Note.md", "far/deep/Café.md", "far/README.md",
                                      "far/Twin.md", "near/Twin.md",     ".trash/Hidden.md"};
        for (const QByteArray &note : notes) {
            write(note.constData(), "text");
        }
        const QString from = write("near/From.md", text);
        const NoteIndex index = NoteIndex::build(QDir::cleanPath(path(""))).value_or(NoteIndex({}));
        QCOMPARE(index.noteCount(), 6);
        const Note read = readNote(from, index, {});
        for (const QByteArray &note : notes) {
            QCOMPARE(index.linkingTo(path(note.constData())), note == target ? QStringList{from} : QStringList());
            QCOMPARE(std::ranges::count(read.links, path(note.constData()), &Note::Link::note), note == target ? 1 : 0);
        }
    }

    void notesAreReadAsEditorsSaveThem()
    {
        const QString text = u"---\ntags: a\n---\n# Café\n\n<b>1 &amp; 2</b> `![[x]]`\n"_s;
        const QString windows = QString(text).replace(u'\n', "\r\n"_L1);
        const QByteArrayList files = {text.toUtf8(), windows.toUtf8().prepend("\xEF\xBB\xBF"), windows.toLatin1(),
                                      QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(windows)};
        for (const QByteArray &file : files) {
            QCOMPARE(sheetOf(write("note.md", file)).plainText().simplified(), u"Café tags a <b>1 & 2</b> ![[x]]"_s);
        }
    }

    void aWikiLinkShowsItsText()
    {
        const QString text = sheetOf(write("note.md", "[[a|one]]\n\n|[[b\\|two]]|\n|-|\n")).plainText();
        QCOMPARE(text.simplified(), u"note one two"_s);
    }

    void onlyLocalPicturesAreShown()
    {
        QImage red(40, 30, QImage::Format_RGB32);
        red.fill(Qt::red);
        const QString note =
            write("sub/note.md", "![a](../red.png) ![[red.png|40]] ![far](https://example.invalid/red.png) ![pipe](pipe.png)");
        QVERIFY(red.save(path("red.png")) && ::mkfifo(toBytes(path("sub/pipe.png")).constData(), 0600) == 0);
        const Sheet sheet = sheetOf(note);
        QCOMPARE(sheet.note().pictures, (QList{red, red}));
        QVERIFY(sheet.plainText().endsWith("[Picture not shown] far [Picture not shown] pipe"_L1));
        const QImage page = sheet.paint({0, 0, 300, 200}, 1);
        const auto *pixels = reinterpret_cast<const QRgb *>(page.constBits());
        QCOMPARE_GT(std::count(pixels, pixels + 300 * 200, 0xFFFF0000), 2 * 38 * 28);
    }

    void aNoteIsOnItsNamesPaperWhichIsBleachedAroundTheLetters()
    {
        const Sheet sheet = sheetOf(write("Garden.md", prose(2)));
        const QImage page = sheet.paint({0, 0, Note::pageWidth, 500}, 1);
        const QImage paper = drawBackdrop(paperOfName(u"Garden.md"_s, *currentSettings(), {}, {}), page.size());
        const QRect blank(0, 300, Note::pageWidth, 200);
        QCOMPARE_LT(meanDifference(page.copy(blank), paper.copy(blank)), 0.1);

        // The pixels between the letters are those that stay white without a paper.
        Note plain = sheet.note();
        plain.paper.tone.strength = 0;
        const QImage print = Sheet(plain, Qt::blue).paint(page.rect(), 1);
        double before = 0;
        double after = 0;
        for (int y = 100; y < 140; ++y) {
            for (int x = 60; x < 560; ++x) {
                if (qGray(print.pixel(x, y)) == 255) {
                    before += 255 - qGray(paper.pixel(x, y));
                    after += 255 - qGray(page.pixel(x, y));
                }
            }
        }
        QCOMPARE_LT(after, 0.7 * before);
    }

    void textAndPaperZoomTogether()
    {
        const Sheet sheet = sheetOf(write("Long.md", prose(60)));
        const auto reduced = [](const QImage &image) { return image.scaled(68, 60, Qt::IgnoreAspectRatio, Qt::SmoothTransformation); };
        const QImage plain = reduced(sheet.paint({0, 3000, 340, 300}, 1));
        for (const double zoom : {0.6, 1.7, 4.0}) {
            QCOMPARE_LT(meanDifference(reduced(sheet.paint({QPoint(0, 3000) * zoom, QSize(340, 300) * zoom}, zoom)), plain), 3);
        }
        QCOMPARE_GT(meanDifference(reduced(sheet.paint({10, 3010, 340, 300}, 1)), plain), 6);
    }

    void theFisheyeShowsMoreAndKeepsTheMiddle()
    {
        const Fisheye fisheye{{200, 500}, 1000, 1000};
        QCOMPARE(fisheye.toFlat({30, 250}), QPointF(30, 250));
        QCOMPARE_GT(fisheye.toFlat({0, 500}).y() - fisheye.toFlat({0, 0}).y(), 1.5 * 500);
        QCOMPARE((Fisheye{{200, 500}, 0, 1000}.toFlat({30, 5})), QPointF(30, 5));

        // A page whose redness is its row and whose greenness is its column tells what each pixel shows.
        std::vector<QRgb> row(160);
        const QImage picture = fisheye.paint(20, 160, [&](int y) {
            std::ranges::generate(row, [y, x = 0]() mutable { return qRgb((y + 200) / 4, x++, 0); });
            return row.data();
        });
        for (int y = 0; y < 500; y += 7) {
            const QPointF flat = fisheye.toFlat({50.5, y + 0.5});
            QCOMPARE_LT(std::abs(qRed(picture.pixel(50, y)) - (flat.y() + 198) / 4), 1.1);
            QCOMPARE_LT(std::abs(qGreen(picture.pixel(50, y)) - (flat.x() - 20.5)), 1);
            QCOMPARE_LT((fisheye.fromFlat(flat) - QPointF(50.5, y + 0.5)).manhattanLength(), 0.01);
        }
    }

    void aBuoyShowsItsNoteAndLeadsThereAndBack()
    {
        write("README.md", prose(30).append("See [[Beta#Far down]].\n\n").append(prose(30)));
        write("Beta.md", prose(20).append("## Far down\n\n").append(prose(20)));
        write("Gamma.md", prose(9).append("[home](README.md)"));
        write("Delta.md", "no links");
        QVERIFY(open(path("")));
        QCOMPARE(buoys("outgoing").keys(), QStringList{u"Beta"_s});
        QCOMPARE(buoys("incoming").keys(), QStringList{u"Gamma"_s});
        QCOMPARE(inaccessibleControls(*m_window).join(u'\n'), QString());

        const Sheet beta = sheetOf(path("Beta.md"), toneOf(view()));
        Buoy *buoy = buoys("outgoing").first();
        const QRectF part = beta.partAround({{}, u"far-down"_s}, buoy->fragmentRect().size() / Buoy::scale);
        QCOMPARE_GT(part.top(), 1000);
        const QRect inner(12, 12, 150, 80);
        const QImage expected = beta.paint(inner.translated((part.topLeft() * Buoy::scale).toPoint()), Buoy::scale);
        QCOMPARE_LT(meanDifference(buoy->grab(inner).toImage(), expected), 1);

        view().verticalScrollBar()->setValue(700);
        QTest::mouseClick(buoy, Qt::LeftButton);
        QVERIFY(settles());
        QCOMPARE(here(), u"Beta"_s);
        const double heading = view().page().fromSheet(part.topLeft()).y() / view().viewport()->height();
        QVERIFY(heading > 0.2 && heading < 0.5);
        QCOMPARE(buoys("incoming").keys(), QStringList{u"README"_s});

        QTest::keyClick(m_window.get(), Qt::Key_Left, Qt::AltModifier);
        QVERIFY(settles());
        QCOMPARE(here(), u"README"_s);
        QCOMPARE(view().verticalScrollBar()->value(), 700);
        press(*m_window, "incoming", {Qt::Key_Return});
        QVERIFY(settles());
        QCOMPARE(here(), u"Gamma"_s);
    }

    void aLinkIsHitInTheSqueezedZone()
    {
        write("a.md", prose(20).append("[[b]]\n\n").append(prose(20)));
        write("b.md", "end");
        QVERIFY(open(path("a.md")));
        const QPointF link = view().page().sheet->rectOfLink(0).center();
        view().verticalScrollBar()->setValue(qRound(link.y() * view().page().zoom));
        const QPointF point = view().page().fromSheet(link);
        QCOMPARE_GT(point.y(), PageView::gap + 25);
        QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, point.toPoint());
        QVERIFY(settles());
        QCOMPARE(here(), u"b"_s);
    }

    /// No step of the move changes the window nearly as much as a jump would.
    void theMoveIsSmooth()
    {
        // Their papers differ in hue. Otherwise a jump between two like pages would itself be hardly a change.
        write("Alpha.md", prose(2).prepend("[[Otter]]\n\n").append(prose(12)));
        write("Otter.md", prose(12));
        QVERIFY(open(path("Alpha.md")));
        // Reduced, so that a small move is a small change.
        const auto seen = [&] {
            return view().viewport()->grab().toImage().scaled(32, 20, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        QList<QImage> frames = {seen()};
        QTest::mouseClick(buoys("outgoing").first(), Qt::LeftButton);
        auto *move = m_window->findChild<QVariantAnimation *>("move");
        QCOMPARE(move->state(), QAbstractAnimation::Running);
        move->pause();
        for (int time = 0; time < move->duration(); time += 8) {
            move->setCurrentTime(time);
            frames.append(seen());
            if (const QString folder = qEnvironmentVariable("SCENERY_SCREENSHOTS"); !folder.isEmpty()) {
                view().viewport()->grab().save(folder + u"/move-%1.png"_s.arg(time / 8, 2, 10, QLatin1Char('0')));
            }
        }
        move->setCurrentTime(move->duration());
        frames.append(seen());
        double largest = 0;
        for (qsizetype index = 1; index < frames.size(); ++index) {
            largest = std::max(largest, meanDifference(frames[index - 1], frames[index]));
        }
        qInfo("largest step %.2f of a jump of %.2f", largest, meanDifference(frames.first(), frames.last()));
        QCOMPARE_LT(largest, 0.3 * meanDifference(frames.first(), frames.last()));
    }

    void theFirstNoteShowsBeforeAnyOtherIsOpened()
    {
        write("README.md", "text");
        for (int note = 0; note < 40; ++note) {
            write(QByteArray::number(note).prepend("others/").append(".md").constData(), "[[README]]");
        }
        const int watch = ::inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
        const auto closer = qScopeGuard([watch] { ::close(watch); });
        QVERIFY(::inotify_add_watch(watch, toBytes(path("others")).constData(), IN_OPEN) >= 0);
        const auto anyOpened = [watch] {
            std::array<char, 4096> events;
            return ::read(watch, events.data(), events.size()) > 0;
        };
        m_window = std::make_unique<ReaderWindow>(openingOf(path("")));
        // The title comes with the first picture.
        std::optional<bool> openedBefore;
        connect(m_window.get(), &QWidget::windowTitleChanged, this, [&] { openedBefore = openedBefore.value_or(anyOpened()); });
        showAndActivate(*m_window);
        QVERIFY(settles());
        QCOMPARE(openedBefore, std::optional(false));
        QVERIFY(anyOpened());

        // Those that do not fit the margin are in its menu.
        QTest::mouseClick(&widget(*m_window, "moreIncoming"), Qt::LeftButton);
        const QMenu *menu = view().findChild<QMenu *>();
        QCOMPARE(menu->actions().size() + buoys("incoming").size(), 40);
        const QString title = menu->actions().last()->text();
        menu->actions().last()->trigger();
        QVERIFY(settles());
        QCOMPARE(here(), title);
    }

    void troubleIsToldAndTheRestIsRead()
    {
        write("huge.md", QByteArray(maxNoteBytes + 1, 'a'));
        write("deep.md", QByteArray(20'000, '>').append("[[huge]]"));
        QVERIFY(::mkfifo(toBytes(path("pipe.md")).constData(), 0600) == 0 && QFile::link(path(""), path("circle")));
        writeFile(path("") + fromBytes("caf\xE9.md"), "[[huge]]");
        QVERIFY(open(path("huge.md")));
        QVERIFY(view().accessibleDescription().contains("larger than the limit"_L1));
        QVERIFY(noticeOf(*m_window).contains("huge.md"_L1));
        QCOMPARE(buoys("incoming").size(), 2);
        QVERIFY(::unlink(toBytes(path("")).append("caf\xE9.md").constData()) == 0);

        for (const auto &[what, cause] :
             {std::pair{"nowhere", "No such file"}, {"pipe.md", "neither a folder nor"}, {"empty", "no Markdown file"}}) {
            write("empty/a.txt", "");
            const Outcome outcome = scenery({"read", toBytes(path(what))}, {}, {"QT_QPA_PLATFORM=offscreen"});
            QVERIFY2(outcome.status == 1 && outcome.err.contains(cause), outcome.err.constData());
        }
    }

    void aFileOpensInItsVault()
    {
        const QString note = write("a/b/note.md", "");
        QCOMPARE(openingOf(note).vault, path("a/b"));
        write("a/.obsidian/app.json", "{}");
        QCOMPARE(openingOf(note).vault, path("a"));
    }

    void theProjectsOwnDocsAreLinked()
    {
        QVERIFY(open(sourcePath(u"docs"_s)));
        QCOMPARE(here(), u"architecture"_s);
        QVERIFY(buoys("outgoing").contains(u"service"_s));
        for (const Note::Link &link : view().page().sheet->note().links) {
            QVERIFY2(!link.note.isEmpty() || !link.address.contains(".md"_L1), qPrintable(link.address));
        }
    }

    void dolphinsMenuOffersItForNotes()
    {
        const auto menu =
            KPluginFactory::instantiatePlugin<KAbstractFileItemActionPlugin>(KPluginMetaData(u"kf6/kfileitemaction/scenerymenu"_s), this);
        QVERIFY(menu);
        QWidget parent;
        const auto offers = [&](const char *name) {
            const KFileItemList items{KFileItem(QUrl::fromLocalFile(write(name, "text")))};
            return menu.plugin->actions(KFileItemListProperties(items), &parent).first()->menu()->findChild<QAction *>("read") != nullptr;
        };
        QVERIFY(offers("a.md") && offers("b.Markdown") && !offers("md") && !offers("c.txt"));
    }
};

QTEST_MAIN(ReaderTest)

#include "readertest.moc"
