// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/iconchanges.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <KIO/CopyJob>
#include <QDBusArgument>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// A user of the real Dolphin makes choices with the pointer and the keyboard.
class ChoosingTest : public DesktopTest
{
    Q_OBJECT

    QImage iconOf(const QString &name) const
    {
        const QString path = m_profile.path("Clients/"_L1 + name);
        return thumbnailOf({Location::fromText(path), isFolder(path) ? ItemKind::Folder : ItemKind::File}, 64, currentChoices());
    }

    static void click(QPoint spot, int button = 1)
    {
        Screen::xdotool(u"mousemove %1 %2 click %3"_s.arg(spot.x()).arg(spot.y()).arg(button).split(u' '));
    }

    static void keys(const QString &names)
    {
        Screen::xdotool(QStringList{u"key"_s} + names.split(u' '));
    }

    /// Opens the item's context menu. Nothing may be selected.
    static void pickFor(const Dolphin &dolphin, const QString &name, const QString &action)
    {
        Screen::xdotool({u"mousemove"_s, u"0"_s, u"0"_s});
        QRect cell;
        const auto findCell = [&] {
            for (const Dolphin::Item &item : dolphin.itemsInSight()) {
                cell = lastName(item.path) == name ? item.rect : cell;
            }
            return !cell.isEmpty();
        };
        if (!eventually(findCell)) {
            throw Error(name + " is not in sight"_L1);
        }
        click({cell.center().x(), cell.top() + 36}, 3);
        dolphin.pickFromMenu(action);
    }

    static void deselect(const Dolphin &dolphin)
    {
        click(dolphin.paneRect().bottomRight() - QPoint(60, 60));
    }

    /// Gives the window the keyboard, and returns its id.
    static QString focusWindow(const QString &title)
    {
        QProcess search;
        const auto isThere = [&] {
            search.start(u"xdotool"_s, {u"search"_s, u"--onlyvisible"_s, u"--name"_s, title});
            return search.waitForFinished() && search.exitCode() == 0;
        };
        if (!eventually(isThere)) {
            throw Error("no window is called "_L1 + title);
        }
        QString id = QString::fromLatin1(search.readLine().trimmed());
        Screen::xdotool({u"windowfocus"_s, u"--sync"_s, id});
        return id;
    }

    static bool offersUndo(const Dolphin &dolphin)
    {
        return !qdbus_cast<QList<int>>(dolphin.probe(u"RectOf"_s, {u"sceneryUndo"_s})).isEmpty();
    }

    void renameThroughKio(const QString &from, const QString &to) const
    {
        const auto url = [&](const QString &name) { return QUrl::fromLocalFile(m_profile.path("Clients/"_L1 + name)); };
        if (!KIO::moveAs(url(from), url(to), KIO::HideProgressInfo)->exec()) {
            throw Error("cannot rename "_L1 + from);
        }
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        QDir(m_profile.path(u"Clients"_s)).removeRecursively();
        for (const QString &name : {u"ACME invoice.odt"_s, u"ACME offer.odt"_s, u"Budget.ods"_s, u"Taxes/2025.txt"_s, u"Trip.odt"_s}) {
            m_profile.write("Clients/"_L1 + name, "text");
        }
        QVERIFY(succeeds({"config", "set", "look", "2"}));
    }

    void theChooserIsADialogOfDolphinAndItsChoiceCanBeUndone()
    {
        const Dolphin dolphin(m_screen, m_profile.path(u"Clients"_s));
        const QImage automatic = iconOf(u"Budget.ods"_s);
        QVERIFY(appears(dolphin, automatic));
        pickFor(dolphin, u"Budget.ods"_s, u"chooseIcon"_s);
        QProcess properties;
        properties.start(u"xprop"_s, {u"-id"_s, focusWindow(u"Choose Icon"_s), u"WM_TRANSIENT_FOR"_s});
        QVERIFY(properties.waitForFinished());
        const QByteArray parent = properties.readAll().trimmed().split(' ').last();
        keys(u"Right Right Return"_s);
        QVERIFY(eventually([&] { return offersUndo(dolphin); }));
        QCOMPARE(parent.toULongLong(nullptr, 0), focusWindow(u"Clients"_s).toULongLong());
        QCOMPARE(currentIconPins().find(u"Budget.ods"_s).variation, 2);
        deselect(dolphin);
        QVERIFY(appears(dolphin, iconOf(u"Budget.ods"_s)) && vanishes(dolphin, automatic));

        const auto button = qdbus_cast<QList<int>>(dolphin.probe(u"RectOf"_s, {u"sceneryUndo"_s}));
        click(QRect(button[0], button[1], button[2], button[3]).center());
        QVERIFY(appears(dolphin, automatic));
        QVERIFY(eventually([&] { return !offersUndo(dolphin); }));
    }

    void choicesFollowRenames_data()
    {
        QTest::addColumn<bool>("inDolphin");
        QTest::newRow("Dolphin and the service") << true;
        QTest::newRow("the service alone") << false;
    }

    void choicesFollowRenames()
    {
        QFETCH(bool, inDolphin);
        pinIcon({u"Budget.ods"_s}, 5);
        pinIcon({u"Taxes"_s}, {.symbol = u"🧾"_s});
        const QImage file = iconOf(u"Budget.ods"_s);
        const QImage folder = iconOf(u"Taxes"_s);
        PrivateBus::startService();
        const auto dolphin = inDolphin ? std::make_unique<Dolphin>(m_screen, m_profile.path(u"Clients"_s)) : nullptr;
        QVERIFY(!dolphin || appears(*dolphin, folder));

        renameThroughKio(u"Budget.ods"_s, u"Plan.ods"_s);
        renameThroughKio(u"Taxes"_s, u"Revenue"_s);
        QVERIFY(eventually([&] { return iconOf(u"Plan.ods"_s) == file; }));
        QVERIFY(eventually([&] { return iconOf(u"Revenue"_s) == folder; }));
        if (!dolphin) {
            return;
        }
        QVERIFY(appears(*dolphin, file) && appears(*dolphin, folder));
        // Dolphin takes over from the service.
        PrivateBus::killService();
        renameThroughKio(u"Plan.ods"_s, u"Last.ods"_s);
        QVERIFY(eventually([&] { return iconOf(u"Last.ods"_s) == file; }));
    }

    void theMenuOffersToKeepAnAutomaticIcon()
    {
        const Dolphin dolphin(m_screen, m_profile.path(u"Clients"_s));
        const QImage learned = iconOf(u"Trip.odt"_s);
        QVERIFY(appears(dolphin, learned));
        QVERIFY(eventually([&] { return dolphin.probe(u"RenameLastItem"_s, {u"Voyage"_s}).toBool(); }));
        QVERIFY(eventually([&] { return QFile::exists(m_profile.path(u"Clients/Voyage.odt"_s)); }));
        // Dolphin selects the renamed item once more when its folder's listing changes next, which a new file brings about.
        m_profile.write(u"Clients/Atlas.ods"_s, {});
        QVERIFY(appears(dolphin, iconOf(u"Atlas.ods"_s)));
        deselect(dolphin);
        QVERIFY(appears(dolphin, iconOf(u"Voyage.odt"_s)) && vanishes(dolphin, learned));
        pickFor(dolphin, u"Voyage.odt"_s, u"keepIcon"_s);
        QVERIFY(eventually([&] { return offersUndo(dolphin); }));
        deselect(dolphin);
        QVERIFY(appears(dolphin, learned));
    }

    void aFolderWithDolphinsColorHasItsIconAndHue()
    {
        const Dolphin dolphin(m_screen, m_profile.path(u"Clients"_s));
        const QImage plain = iconOf(u"Taxes"_s);
        QVERIFY(appears(dolphin, plain));
        m_profile.write(u"Clients/Taxes/.directory"_s, "[Desktop Entry]\nIcon=folder-red\n");
        dolphin.trigger(u"view_redisplay"_s);
        QVERIFY(appears(dolphin, iconOf(u"Taxes"_s)) && vanishes(dolphin, plain));
        dolphin.go(m_profile.path(u"Clients/Taxes"_s));
        QVERIFY(eventually([&] {
            const QRgb mean = dolphin.grabPane().scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0);
            return qRed(mean) > qGreen(mean) + 15 && qRed(mean) > qBlue(mean) + 15;
        }));
    }

    void dolphinTellsOfARepair()
    {
        pinIcon({u"Budget.ods"_s}, 5);
        const QImage chosen = iconOf(u"Budget.ods"_s);
        writeFile(storePath(), QByteArray(9000, 'x'));
        const Dolphin dolphin(m_screen, m_profile.path(u"Clients"_s));
        QVERIFY(appears(dolphin, chosen));
        QVERIFY(eventually([&] { return !qdbus_cast<QList<int>>(dolphin.probe(u"RectOf"_s, {u"sceneryRepair"_s})).isEmpty(); }));
        keepScreenshot("repair");
    }
};

QTEST_MAIN(ChoosingTest)

#include "choosingtest.moc"
