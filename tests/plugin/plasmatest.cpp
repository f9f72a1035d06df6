// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/plasma.h"
#include "identity/random.h"
#include "profile/activation/activation.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/programs.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/look/look.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QTest>

#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/**
 * Scenery in a whole Plasma session on Wayland, for an ordinary user who has just installed it. The tests follow each other in one
 * profile. SCENERY_ROUNDS sets the length of the desktop's soak.
 */
class PlasmaTest : public DesktopTest
{
    Q_OBJECT

public:
    PlasmaTest()
        : DesktopTest(PlasmaSession::size)
    {
    }

private:
    /// In logical pixels, as Plasma and Dolphin have it at first.
    static constexpr int iconSize = 64;

    QImage iconOf(const QString &relative, int size = iconSize) const
    {
        const QString path = m_profile.path(relative);
        const ThumbnailItem item{Location::fromText(path), isFolder(path) ? ItemKind::Folder : ItemKind::File};
        const int side = qRound(size * m_scale);
        return thumbnailOf(item, side, currentChoices(m_dark)).copy(0, 0, side, side * 5 / 8); // Without the marks.
    }

    QImage badgeOf(const QString &name) const
    {
        return fileIcon(name, *currentSettings(), {qRound(22 * m_scale), m_dark});
    }

    bool comesToShow(const QImage &icon, bool shown = true) const
    {
        const bool done = eventually([&] { return findIcon(m_screen.grab(), icon, 8).isEmpty() != shown; });
        if (!done) {
            keepScreenshot("failure");
        }
        return done;
    }

    bool showsDesktop() const
    {
        const QStringList names = {u"Desktop/cover letter.docx"_s, u"Desktop/ideas.md"_s, u"Desktop/Taxes"_s};
        return std::ranges::all_of(names, [&](const QString &name) { return comesToShow(iconOf(name)); });
    }

    /// A double click, after which the pointer leaves.
    static void open(QPoint at)
    {
        const QString steps = u"mousemove %1 %2 sleep 0.2 click --repeat 2 --delay 50 1 sleep 0.2 mousemove 720 5 sleep 1"_s;
        Screen::xdotool(steps.arg(at.x()).arg(at.y()).split(u' '));
    }

    std::shared_ptr<QProcess> startDolphin() const
    {
        return m_session->start({dolphinProgram(), u"--new-window"_s, m_profile.path(u"Papers"_s)});
    }

    bool press(const QProcess &dolphin, const char *button) const
    {
        return eventually([&] { return m_session->probe(dolphin, u"Press"_s, {QLatin1StringView(button)}).toBool(); });
    }

    bool isWelcomed(const QProcess &dolphin) const
    {
        return m_session->probe(dolphin, u"IsShown"_s, {u"sceneryWelcome"_s}).toBool();
    }

    void makeWelcomeDue() const
    {
        m_profile.write(u"../state/scenerystaterc"_s, "[Welcome]\nDue=true\n");
    }

    void setScreen(double scale, bool dark)
    {
        if (std::exchange(m_scale, scale) != scale) {
            m_session->setScale(scale);
        }
        if (std::exchange(m_dark, dark) != dark) {
            m_session->setDark(dark);
        }
    }

    static void addScreens()
    {
        QTest::addColumn<double>("scale");
        QTest::addColumn<bool>("dark");
        QTest::newRow("1, light") << 1.0 << false;
        QTest::newRow("1.5, light") << 1.5 << false;
        QTest::newRow("1.5, dark") << 1.5 << true;
        QTest::newRow("1, dark") << 1.0 << true;
    }

    std::unique_ptr<PlasmaSession> m_session;
    double m_scale = 1;
    bool m_dark = false;

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY2(::geteuid() != 0, "run it through scripts/as-ordinary-user");
        m_profile.write(u"Desktop/ideas.md"_s, "");
        m_profile.write(u"Desktop/Taxes/receipts.csv"_s, "a,b\n");
        m_profile.write(u"Papers/notes.txt"_s, "");
        m_profile.write(u"../config/dolphinrc"_s, "[General]\nRememberOpenedTabs=false\n");
        m_profile.write(u"../config/kdeglobals"_s,
                        "[KFileDialog Settings]\nView Style=Simple\nDecoration position=2\niconViewIconSize=64\n");
        copySample(u"document.pdf"_s, u"Desktop/boarding pass.pdf"_s);
        copySample(u"document.docx"_s, u"Desktop/cover letter.docx"_s);
        copySample(u"document.pdf"_s, u"Papers/lease.pdf"_s);
        copySample(u"spreadsheet.xlsx"_s, u"Papers/budget.xlsx"_s);
        m_session = std::make_unique<PlasmaSession>();
    }

    void cleanupTestCase()
    {
        m_session.reset();
    }

    void theDesktopHasTheNewestLookFromTheFirstLogin()
    {
        QVERIFY(eventually([] { return QFile::exists(settingsPath()); }));
        QCOMPARE(currentSettings()->look, allLooks().back().number);
        QVERIFY(showsDesktop() && comesToShow(badgeOf(u"boarding pass.pdf"_s)));
        QCOMPARE(m_session->variable(u"QT_QPA_GENERIC_PLUGINS"_s), QString());
        keepScreenshot("plasma-desktop");
    }

    void keepEndsTheWelcomeForGood()
    {
        {
            const auto dolphin = startDolphin();
            QVERIFY(comesToShow(iconOf(u"Papers/budget.xlsx"_s)) && eventually([&] { return isWelcomed(*dolphin); }));
            keepScreenshot("plasma-welcome");
            QVERIFY(press(*dolphin, "sceneryKeep") && eventually([&] { return !isWelcomed(*dolphin); }));
        }
        QVERIFY(comesToShow(iconOf(u"Papers/budget.xlsx"_s), false));
        const auto next = startDolphin();
        QVERIFY(comesToShow(iconOf(u"Papers/budget.xlsx"_s)) && !isWelcomed(*next));
        QVERIFY(isSwitchedOn() && !readFile(m_profile.path(u"../config/dolphinrc"_s), 1 << 20).contains("Plugins"));
    }

    void customizeShowsTheLooksOnTheUsersFolder()
    {
        makeWelcomeDue();
        Settings stickers = *currentSettings();
        stickers.look = 1;
        const QImage other = fileIcon(u"budget.xlsx"_s, stickers, {.size = iconSize}).copy(0, 0, iconSize, iconSize / 2);
        const auto dolphin = startDolphin();
        QVERIFY(press(*dolphin, "sceneryCustomize") && comesToShow(other));
        keepScreenshot("plasma-customize");
        QVERIFY(eventually([&] {
            Screen::xdotool({u"mousemove"_s, u"720"_s, u"20"_s, u"key"_s, u"Escape"_s});
            return findIcon(m_screen.grab(), other, 8).isEmpty();
        }));
        QVERIFY(isSwitchedOn() && currentSettings()->look != 1);
    }

    void turnOffIsComplete()
    {
        makeWelcomeDue();
        const QList<QImage> icons = {iconOf(u"Papers/budget.xlsx"_s), iconOf(u"Desktop/ideas.md"_s), iconOf(u"Desktop/Taxes"_s),
                                     badgeOf(u"boarding pass.pdf"_s)};
        const auto dolphin = startDolphin();
        QVERIFY(comesToShow(icons.first()) && press(*dolphin, "sceneryTurnOff"));
        QVERIFY(std::ranges::all_of(icons, [&](const QImage &icon) { return comesToShow(icon, false); }) && !isSwitchedOn());
        keepScreenshot("plasma-off");
        QVERIFY(succeeds({"enable"}) && showsDesktop());
    }

    void theDesktopFollowsEveryChange()
    {
        const qint64 shell = m_session->shellPid();
        Random random(1);
        QString name = u"Desktop/ideas.md"_s;
        const int rounds = std::max(qEnvironmentVariableIntValue("SCENERY_ROUNDS"), 14);
        for (int round = 0; round < rounds; ++round) {
            const QString other = u"Desktop/draft %1.%2"_s.arg(round).arg(round % 2 == 0 ? "zip"_L1 : "txt"_L1);
            switch (round < 7 ? round : random.integer(0, 6)) {
            case 0:
                QVERIFY(succeeds({"reroll", "icon", lastName(name).toUtf8()}));
                break;
            case 1:
                QVERIFY(succeeds({"reroll", "backdrop", m_profile.path(u"Desktop/Taxes"_s).toUtf8()}));
                break;
            case 2:
                QVERIFY(succeeds({"config", "set", "depth", QByteArray::number(random.integer(2, 4))}));
                break;
            case 3:
                QVERIFY(QFile::rename(m_profile.path(name), m_profile.path(other)));
                name = other;
                break;
            case 4:
                QVERIFY(QFile::remove(m_profile.path(name)) && !m_profile.write(other, "").isEmpty());
                name = other;
                break;
            case 5: {
                const QImage icon = iconOf(name);
                QVERIFY(succeeds({"disable"}) && comesToShow(icon, false) && succeeds({"enable"}));
                break;
            }
            default:
                setScreen(1, !m_dark);
            }
            QVERIFY2(comesToShow(iconOf(name)) && comesToShow(iconOf(u"Desktop/Taxes"_s)), qPrintable(u"in round %1"_s.arg(round)));
        }
        QVERIFY(QFile::rename(m_profile.path(name), m_profile.path(u"Desktop/ideas.md"_s)) || name.endsWith("ideas.md"_L1));
        QVERIFY(succeeds({"unpin", "icon", "ideas.md"}));
        QCOMPARE(m_session->shellPid(), shell);
    }

    void pagesKeepTheirSizeThroughAChangeOfScale()
    {
        setScreen(1, false);
        const auto dolphin = startDolphin();
        for (const double scale : {1.0, 1.5, 1.0}) {
            setScreen(scale, false);
            QVERIFY(comesToShow(iconOf(u"Papers/budget.xlsx"_s)) && comesToShow(badgeOf(u"lease.pdf"_s)));
            // A page that was shrunk or stretched would have its mark so too.
            const QImage mark = typeMark(typeOfName(u"lease.pdf"_s), qRound(22 * scale), {});
            QVERIFY(eventually([&] {
                const QImage screen = m_screen.grab();
                const QRect badge = findIcon(screen, badgeOf(u"lease.pdf"_s), 8);
                return !findIcon(screen.copy(badge.adjusted(-2 * badge.width(), -8, 0, 8)), mark, 8).isEmpty();
            }));
        }
    }

    void dialogsNeedTheSettingAndALogin()
    {
        QVERIFY(succeeds({"config", "set", "dialogs", "true"}));
        m_session.reset();
        m_session = std::make_unique<PlasmaSession>();
        QCOMPARE(m_session->variable(u"QT_QPA_GENERIC_PLUGINS"_s), u"scenery"_s);
    }

    void theDesktopAndTheDialogsShowTheIcons_data()
    {
        addScreens();
    }

    void theDesktopAndTheDialogsShowTheIcons()
    {
        QFETCH(double, scale);
        QFETCH(bool, dark);
        setScreen(scale, dark);
        QVERIFY(showsDesktop());
        const QImage icon = iconOf(u"Papers/budget.xlsx"_s);
        for (const QString &portal : {u"0"_s, u"1"_s}) {
            const auto program = m_session->start(
                {"PLASMA_INTEGRATION_USE_PORTAL="_L1 + portal, u"kdialog"_s, u"--getopenfilename"_s, m_profile.path(u"Papers/"_s)});
            // The portal's dialog starts in the home folder, or where the last one ended.
            if (const QImage folder = iconOf(u"Papers"_s); portal == "1"_L1) {
                QVERIFY(eventually([&] {
                    if (const QRect found = findIcon(m_screen.grab(), folder, 8); !found.isEmpty()) {
                        open(found.center());
                    }
                    return !findIcon(m_screen.grab(), icon, 8).isEmpty();
                }));
            }
            QVERIFY2(comesToShow(icon) && comesToShow(badgeOf(u"lease.pdf"_s)), qPrintable(portal));
            keepScreenshot(qPrintable(u"plasma-dialog-%1-%2-%3"_s.arg(scale).arg(dark).arg(portal)));
            QFile maps(u"/proc/%1/maps"_s.arg(program->processId()));
            QVERIFY(maps.open(QIODevice::ReadOnly));
            QCOMPARE(maps.readAll().contains("sceneryviews"), portal == "0"_L1);

            open(findIcon(m_screen.grab(), icon, 8).center());
            QVERIFY(eventually([&] { return program->state() == QProcess::NotRunning; }));
            QCOMPARE(QString::fromUtf8(program->readAllStandardOutput()).trimmed(), m_profile.path(u"Papers/budget.xlsx"_s));
            QVERIFY(comesToShow(icon, false));
        }
    }
};

QTEST_MAIN(PlasmaTest)

#include "plasmatest.moc"
