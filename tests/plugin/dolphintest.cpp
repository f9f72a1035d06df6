// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/client.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"

#include <QPainter>

#include <csignal>
#include <ranges>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Backdrops in the real Dolphin, checked on the screen against what `scenery backdrop` gives.
class DolphinTest : public DesktopTest
{
    Q_OBJECT

private:
    QImage expected(const QString &folder, const QByteArrayList &options = {}) const
    {
        const QString file = m_profile.path(u"../expected.png"_s);
        const QByteArrayList call = {"backdrop", folder.toUtf8(), "--size", "1300x1000", "--renderer", "cpu", "-o", file.toUtf8()};
        return succeeds(call + options) ? QImage(file) : QImage();
    }

    /// Below the items, and clear of the status bar.
    static QRect emptyPart(const QImage &pane)
    {
        return {8, pane.height() * 2 / 3, pane.width() - 16, pane.height() / 5};
    }

    static double difference(const Dolphin &dolphin, const QImage &backdrop, int pane = 0)
    {
        const QImage seen = dolphin.grabPane(pane);
        return meanDifference(seen.copy(emptyPart(seen)), backdrop.copy(emptyPart(seen)));
    }

    /// A GPU may round differently, but a blurred or shifted picture differs by more.
    bool shows(const Dolphin &dolphin, const QImage &backdrop, int pane = 0) const
    {
        if (eventually([&] { return difference(dolphin, backdrop, pane) < 0.5; })) {
            return true;
        }
        qWarning() << "the pane differs by" << difference(dolphin, backdrop, pane);
        keepScreenshot("failure");
        return false;
    }

    static QImage plain()
    {
        QImage image(1300, 1000, QImage::Format_RGB32);
        image.fill(Qt::white);
        return image;
    }

    static int hookCount(const char *key)
    {
        return Bus::hookStatuses().value(0).details.value(QLatin1StringView(key)).toInt();
    }

    QString m_spring = makeFolder(u"Project/2023 Spring/A"_s);
    QString m_summer = makeFolder(u"Project/2023 Summer/A"_s);

private Q_SLOTS:
    void initTestCase()
    {
        for (const auto name : {"notes.txt"_L1, "report.tex"_L1, "data.csv"_L1, "Drafts/plan.txt"_L1}) {
            m_profile.write("Project/2023 Spring/A/"_L1 + name, "text");
        }
    }

    void init()
    {
        resetDesktop();
    }

    void followsNavigationWhateverTheServiceDoes()
    {
        PrivateBus::startService();
        Dolphin dolphin(m_screen, m_spring);
        QVERIFY(shows(dolphin, expected(m_spring)));
        QVERIFY(difference(dolphin, plain()) > 3);
        QVERIFY(difference(dolphin, expected(m_summer)) > 3);
        dolphin.go(m_summer);
        QVERIFY(shows(dolphin, expected(m_summer)));
        QCOMPARE(Bus::hookStatuses().size(), 1);
        QCOMPARE(Bus::hookStatuses().first().problem, QString());

        int visits = 0;
        const auto visitNewFolder = [&] {
            const QString folder = makeFolder(u"Visited/%1"_s.arg(++visits));
            dolphin.go(folder);
            return shows(dolphin, expected(folder));
        };
        QVERIFY(eventually([&] { return visitNewFolder() && hookCount("tilesFromService") > 0; }));

        PrivateBus::killService();
        const int drawnHere = hookCount("tilesDrawnHere");
        QVERIFY(visitNewFolder());
        QVERIFY(hookCount("tilesDrawnHere") > drawnHere);

        QVERIFY(eventually([&] { return visitNewFolder() && PrivateBus::servicePid() != 0; }));
        ::kill(static_cast<pid_t>(PrivateBus::servicePid()), SIGSTOP);
        QVERIFY(visitNewFolder());
        QVERIFY(dolphin.quit());
    }

    void showsAReturnInTheFirstFrame()
    {
        const Dolphin dolphin(m_screen, m_spring);
        QVERIFY(shows(dolphin, expected(m_spring)));
        dolphin.go(m_summer);
        QVERIFY(shows(dolphin, expected(m_summer)));
        dolphin.probe(u"TimeEntry"_s, {m_spring, false});
        QCOMPARE(dolphin.probe(u"EntryFrames"_s).toInt(), 1);
        QVERIFY(shows(dolphin, expected(m_spring)));
    }

    void givesEachTabAndPaneItsOwn()
    {
        const Dolphin dolphin(m_screen, m_spring);
        dolphin.trigger(u"new_tab"_s);
        dolphin.go(m_summer);
        QVERIFY(shows(dolphin, expected(m_summer)));
        dolphin.trigger(u"activate_prev_tab"_s);
        QVERIFY(shows(dolphin, expected(m_spring)));

        dolphin.trigger(u"split_view"_s);
        dolphin.go(m_summer);
        QVERIFY(shows(dolphin, expected(m_summer), 1));
        // Dolphin's own cue for the inactive pane: 105 parts in 255 of the window's color.
        QImage dimmed = expected(m_spring);
        QPainter(&dimmed).fillRect(dimmed.rect(), QColor(239, 240, 241, 105));
        QVERIFY(shows(dolphin, dimmed, 0));
        QVERIFY(difference(dolphin, expected(m_spring), 0) > 1);
        keepScreenshot("split");
    }

    void aSchemeWithAnAlphaDimsOnlyTheInactivePane()
    {
        const QString globals = qEnvironmentVariable("XDG_CONFIG_HOME") + "/kdeglobals"_L1;
        writeFile(globals, readFile(globals, 1 << 20).append("\n[Colors:View]\nBackgroundNormal=255,255,255,120\n"));
        const Dolphin dolphin(m_screen, m_spring);
        QVERIFY(shows(dolphin, expected(m_spring)));
        dolphin.trigger(u"split_view"_s);
        QVERIFY(shows(dolphin, expected(m_spring), 1));
        QVERIFY(eventually([&] { return difference(dolphin, expected(m_spring), 0) > 1; }));
    }

    void showsInEveryViewMode_data()
    {
        QTest::addColumn<QString>("style");
        QTest::newRow("breeze") << u"breeze"_s;
        QTest::newRow("fusion") << u"fusion"_s;
    }

    void showsInEveryViewMode()
    {
        QFETCH(QString, style);
        const Dolphin dolphin(m_screen, m_spring, {.variables = {"QT_STYLE_OVERRIDE="_L1 + style}});
        // Their icons are one zoom level smaller.
        const QImage smaller = expected(m_spring, {"--zoom", QByteArray::number(std::exp2(-1 / 8.0), 'g', 17)});
        dolphin.trigger(u"compact"_s);
        QVERIFY(shows(dolphin, smaller));
        dolphin.trigger(u"details"_s);
        QVERIFY(shows(dolphin, smaller));
        // The first rows hold no opaque stripe, which would be one color along the empty right end of a line.
        QVERIFY(eventually([&] {
            const QImage pane = dolphin.grabPane();
            return std::ranges::none_of(std::views::iota(40, 240), [&](int y) {
                return std::ranges::all_of(std::views::iota(30, 500), [&](int x) { return pane.pixel(x, y) == pane.pixel(30, y); });
            });
        }));
        dolphin.trigger(u"icons"_s);
        QVERIFY(shows(dolphin, expected(m_spring)));
    }

    void followsSettingsSchemeAndZoom()
    {
        const Dolphin dolphin(m_screen, m_spring);
        QVERIFY(shows(dolphin, expected(m_spring)));
        for (const char *style : {"grain", "flow"}) {
            QVERIFY(succeeds({"config", "set", "style", style}));
            QVERIFY(shows(dolphin, expected(m_spring, {"--style", style})));
        }
        dolphin.trigger(u"view_zoom_in"_s);
        QVERIFY(shows(dolphin, expected(m_spring, {"--zoom", QByteArray::number(std::exp2(1 / 8.0), 'g', 17)})));
        dolphin.trigger(u"view_zoom_out"_s);

        QVERIFY(succeeds({"config", "set", "excluded", m_profile.path(u"Project/2023 Spring"_s).toUtf8()}));
        QVERIFY(shows(dolphin, plain()));
        dolphin.go(m_summer);
        QVERIFY(shows(dolphin, expected(m_summer)));
        QVERIFY(succeeds({"config", "set", "backdrops", "false"}));
        QVERIFY(shows(dolphin, plain()));
        QVERIFY(succeeds({"config", "reset"}));
        applyColorScheme(true);
        QVERIFY(shows(dolphin, expected(m_summer, {"--dark"})));
    }

    void isSharpAtAFractionalScale()
    {
        QVERIFY(succeeds({"config", "set", "style", "grain"})); // The finest detail, which any resampling spoils.
        for (const char *ratio : {"1.25", "1.5"}) {
            const Dolphin dolphin(m_screen, m_spring, {.variables = {"QT_SCALE_FACTOR="_L1 + QLatin1StringView(ratio)}});
            QVERIFY(shows(dolphin, expected(m_spring, {"--pixel-ratio", ratio})));
        }
    }

    void showsInFoldersThatAreNotLocal()
    {
        const QString archive = m_profile.path(u"project.tar"_s);
        QCOMPARE(QProcess::execute(u"tar"_s, {u"-cf"_s, archive, u"-C"_s, m_profile.path(), u"Project"_s}), 0);
        const QString url = "tar:"_L1 + archive + "/Project/2023 Spring/A"_L1;
        const Dolphin dolphin(m_screen, url);
        QVERIFY(shows(dolphin, expected(url)));
        QVERIFY(difference(dolphin, expected(m_spring)) > 3);
    }

    void keepsBackdropsThroughARenameAndAMove()
    {
        const QString folder = makeFolder(u"Moving/before"_s);
        makeFolder(u"Moving/before/never opened"_s);
        const QImage own = expected(folder);
        const QImage below = expected(folder + "/never opened"_L1);
        const Dolphin dolphin(m_screen, folder);
        QVERIFY(shows(dolphin, own));
        QVERIFY(eventually([&] { return identifyFolder(Location::fromText(folder)).remembered; }));

        dolphin.go(m_profile.path(u"Moving"_s));
        // Dolphin itself crashes if it is made to rename an item that it has not painted yet.
        const QImage bare = expected(m_profile.path(u"Moving"_s));
        const QRect firstItem(0, 0, 160, 110);
        QVERIFY(shows(dolphin, bare));
        QVERIFY(eventually([&] { return meanDifference(dolphin.grabPane().copy(firstItem), bare.copy(firstItem)) > 2; }));
        QVERIFY(eventually([&] { return dolphin.probe(u"Rename"_s, {true}).toBool(); }));
        Screen::xdotool({u"key"_s, u"ctrl+a"_s, u"a"_s, u"f"_s, u"t"_s, u"e"_s, u"r"_s, u"Return"_s});
        QVERIFY(eventually([&] { return QFile::exists(m_profile.path(u"Moving/after"_s)); }));
        dolphin.go(m_profile.path(u"Moving/after/never opened"_s));
        QVERIFY(shows(dolphin, below));
        dolphin.go(m_profile.path(u"Moving/after"_s));
        QVERIFY(shows(dolphin, own));

        dolphin.go(m_summer);
        QVERIFY(shows(dolphin, expected(m_summer)));
        QCOMPARE(QProcess::execute(u"mv"_s, {m_profile.path(u"Moving/after"_s), m_profile.path(u"elsewhere"_s)}), 0);
        dolphin.go(m_profile.path(u"elsewhere"_s));
        QVERIFY(shows(dolphin, own));
        dolphin.go(m_profile.path(u"elsewhere/never opened"_s));
        QVERIFY(shows(dolphin, below));
    }

    void showsPinsFromTheContextMenuAndAfterARestart()
    {
        const QImage automatic = expected(m_spring);
        const auto pick = [&](const Dolphin &dolphin, const QString &action) {
            const QPoint spot = dolphin.paneRect().center();
            Screen::xdotool({u"mousemove"_s, QString::number(spot.x()), QString::number(spot.y()), u"click"_s, u"3"_s});
            dolphin.pickFromMenu(action);
        };
        QImage pinned;
        {
            Dolphin dolphin(m_screen, m_spring);
            QVERIFY(shows(dolphin, automatic));
            pick(dolphin, u"none"_s);
            QVERIFY(shows(dolphin, plain()));
            pick(dolphin, u"rerollBackdrop"_s);
            QVERIFY(eventually([&] { return scenery({"pin", "list"}).out.contains("seed="); }));
            pinned = expected(m_spring);
            QVERIFY(meanDifference(pinned, automatic) > 3);
            QVERIFY(shows(dolphin, pinned));
            QVERIFY(dolphin.quit());
        }
        const Dolphin dolphin(m_screen, m_spring);
        QVERIFY(shows(dolphin, pinned));
        pick(dolphin, u"subfolders"_s);
        dolphin.go(m_spring + "/Drafts"_L1);
        QVERIFY(shows(dolphin, pinned));
        dolphin.go(m_spring);
        pick(dolphin, u"unpinBackdrop"_s);
        QVERIFY(shows(dolphin, automatic));
        Screen::xdotool({u"mousemove"_s, u"0"_s, u"0"_s});
    }

    void coversTheViewWithAPinnedPicture()
    {
        const QString photo = m_profile.path(u"photo.png"_s);
        QVERIFY(succeeds({"backdrop", "/photo", "--size", "900x600", "--dark", "--strength", "100", "-o", photo.toUtf8()}));
        const Dolphin dolphin(m_screen, m_summer);
        QVERIFY(shows(dolphin, expected(m_summer)));
        QVERIFY(succeeds({"pin", "backdrop", m_summer.toUtf8(), "--picture", photo.toUtf8()}));
        const QRect pane = dolphin.paneRect();
        QVERIFY(shows(dolphin, expected(m_summer, {"--size", u"%1x%2"_s.arg(pane.width()).arg(pane.height()).toUtf8()})));
    }

    void bleachesBehindLabelsAboveTheDefaultStrength()
    {
        QVERIFY(succeeds({"config", "set", "strength", "100"}));
        const Dolphin dolphin(m_screen, m_spring);
        const QImage strong = expected(m_spring);
        QVERIFY(shows(dolphin, strong));
        // The line of labels is nearer to white than the bare backdrop is, along the four names.
        QVERIFY(eventually([&] {
            const QImage pane = dolphin.grabPane();
            return std::ranges::count_if(std::views::iota(10, 610),
                                         [&](int x) { return qGray(pane.pixel(x, 92)) > qGray(strong.pixel(x, 92)); })
                > 200;
        }));
    }

    void writesNothingIntoTheFoldersThatItShows()
    {
        const QString folder = makeFolder(u"checkout/src"_s);
        m_profile.write(u"checkout/src/main.cpp"_s, "int main() { }");
        const auto changeTimes = [&] {
            return QList{QFileInfo(folder).metadataChangeTime(), QFileInfo(folder + "/main.cpp"_L1).metadataChangeTime(),
                         QFileInfo(QFileInfo(folder).path()).metadataChangeTime()};
        };
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::ExeOwner);
        const auto restore = qScopeGuard([&] { QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner); });
        const auto before = changeTimes(); // A new file or extended attribute would change them.
        Dolphin dolphin(m_screen, m_profile.path(u"checkout"_s));
        QVERIFY(shows(dolphin, expected(m_profile.path(u"checkout"_s))));
        dolphin.go(folder);
        QVERIFY(succeeds({"reroll", "backdrop", folder.toUtf8()}));
        QVERIFY(shows(dolphin, expected(folder)));
        QVERIFY(dolphin.quit());
        QCOMPARE(changeTimes(), before);
    }

    void tellsThatAStockDolphinLacksTheHook()
    {
        const Dolphin dolphin(m_screen, m_spring, {.stock = true});
        QVERIFY(shows(dolphin, plain()));
        QVERIFY(Bus::hookStatuses().value(0).problem.contains("not loaded"_L1));
    }
};

QTEST_GUILESS_MAIN(DolphinTest)

#include "dolphintest.moc"
