// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/desktoptest.h"
#include "thumbnailer/folders/album.h"
#include "thumbnailer/folders/foldersign.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusArgument>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Scenery takes nothing away that a stock Dolphin shows. The profile has no list of previewers, as most have.
class StockFeaturesTest : public DesktopTest
{
    Q_OBJECT

    static ThumbnailItem itemAt(const QString &path, bool inHost = true)
    {
        return {.place = Location::fromText(path), .kind = isFolder(path) ? ItemKind::Folder : ItemKind::File, .keepsSymbol = inHost};
    }

    static QImage iconOf(const QString &path, int size = 64)
    {
        return thumbnailOf(itemAt(path), size, currentChoices());
    }

    static QImage patch(const QColor &color, int side)
    {
        QImage image(side, side, QImage::Format_RGB32);
        image.fill(color);
        return image;
    }

    void writePhoto(const QString &relative, const QColor &color) const
    {
        makeFolder(parentPath(u'/' + relative).mid(1));
        patch(color, 200).save(m_profile.path(relative));
    }

    /// The first widget of this class.
    QImage grabWidget(const Dolphin &dolphin, const QString &name) const
    {
        const auto numbers = qdbus_cast<QList<int>>(dolphin.probe(u"RectOf"_s, {name}));
        return numbers.isEmpty() ? QImage() : m_screen.grab().copy(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    static void pointAt(const Dolphin &dolphin, const QImage &icon)
    {
        const QPoint at = dolphin.paneRect().topLeft() + findIcon(dolphin.grabPane(), icon, 6).center();
        Screen::xdotool(u"mousemove %1 %2 sleep 0.1 mousemove_relative 1 1"_s.arg(at.x()).arg(at.y()).split(u' '));
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        m_profile.write(u"../config/dolphinrc"_s, "[General]\nRememberOpenedTabs=false\nShowToolTips=true\n");
        QVERIFY(succeeds({"config", "set", "look", "2"}));
        Screen::xdotool({u"mousemove"_s, u"0"_s, u"0"_s});
    }

    void aFolderOfPhotosShowsThemOnItsOwnFolder()
    {
        writePhoto(u"albums/Lisbon/tram.png"_s, Qt::darkGreen);
        writePhoto(u"albums/Lisbon/harbor.png"_s, Qt::darkRed);
        writePhoto(u"albums/Thesis/figure.png"_s, Qt::darkBlue);
        for (const QString &name : {u"one"_s, u"two"_s, u"three"_s, u"four"_s}) {
            copySample(u"document.pdf"_s, "albums/Thesis/"_L1 + name + ".pdf"_L1);
        }
        const QString album = m_profile.path(u"albums/Lisbon"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"albums"_s));
        QVERIFY(appears(dolphin, patch(Qt::darkGreen, 5)) && appears(dolphin, patch(Qt::darkRed, 5)));
        const QImage tab = iconOf(album).copy(0, 0, 64, 14);
        QVERIFY(appears(dolphin, tab) && !isShown(dolphin, iconOf(album)));
        // One picture among documents leaves a folder as it was learned.
        QVERIFY(eventually([&] { return !findAlbum(album).prints.isEmpty(); })
                && appears(dolphin, iconOf(m_profile.path(u"albums/Thesis"_s))));
        keepScreenshot("albums");

        dolphin.trigger(u"show_preview"_s);
        QVERIFY(appears(dolphin, iconOf(album, 32)) && vanishes(dolphin, patch(Qt::darkGreen, 3)));
    }

    void anAlbumWhoseThumbnailsAreNotCachedKeepsKdesPreview()
    {
        writePhoto(u"vault/photo.png"_s, Qt::darkGreen);
        const Album album = findAlbum(m_profile.path(u"vault"_s));
        QVERIFY(album.hasPhotos && album.prints.isEmpty());
    }

    void anExcludedFolderIsAsWithoutScenery()
    {
        writePhoto(u"private/Lisbon/tram.png"_s, Qt::darkGreen);
        makeFolder(u"private/Empty"_s);
        copySample(u"document.pdf"_s, u"private/lease.pdf"_s);
        m_profile.write(u"private/notes.txt"_s, "text");
        QVERIFY(succeeds({"enable"}) && succeeds({"exclude", m_profile.path(u"private"_s).toUtf8()}));
        const Dolphin stock(m_screen, m_profile.path(u"private"_s), {.geometry = {800, 0, 780, 500}, .stock = true});
        const Dolphin dolphin(m_screen, m_profile.path(u"private"_s), {.geometry = {0, 0, 780, 500}});
        QVERIFY(appears(dolphin, patch(Qt::darkGreen, 5)));
        Screen::xdotool(u"search --maxdepth 0 --name .* windowfocus"_s.split(u' ')); // Now neither window has the focus.
        QVERIFY(eventually([&] { return meanDifference(dolphin.grabPane(), stock.grabPane()) == 0; }));
    }

    void standardFoldersKeepTheirSymbolsInTheViewAndInPlaces()
    {
        const QString music = makeFolder(u"Music"_s);
        const QString desktop = parentPath(m_profile.write(u"Desktop/.directory"_s, "[Desktop Entry]\nIcon=user-desktop\n"));
        QFile::remove(m_profile.path(u"../data/user-places.xbel"_s));
        const Choices choices = currentChoices();
        QCOMPARE(glyphOf(itemAt(music), choices).standardIcon, u"folder-music"_s);
        QCOMPARE(glyphOf(itemAt(makeFolder(u"elsewhere/Music"_s)), choices).standardIcon, QString());
        // The commands and the service draw what they always have.
        const QImage plain = folderIcon(identifyFolder(Location::fromText(music)), choices.settings, {}, 64);
        QCOMPARE(thumbnailOf(itemAt(music, false), 64, choices), plain);
        QVERIFY(meanDifference(iconOf(music), plain) > 1 && thumbnailOf(itemAt(desktop, false), 64, choices).isNull());

        const Dolphin dolphin(m_screen, m_profile.path());
        QVERIFY(appears(dolphin, iconOf(music)) && appears(dolphin, iconOf(desktop)));
        QVERIFY(eventually([&] {
            const QImage places = grabWidget(dolphin, u"PlacesPanel"_s);
            return !findIcon(places, iconOf(music, 22), 6).isEmpty() && !findIcon(places, iconOf(desktop, 22), 6).isEmpty();
        }));
        dolphin.trigger(u"details"_s);
        dolphin.trigger(u"show_preview"_s);
        QVERIFY(appears(dolphin, iconOf(music, 16)));
        keepScreenshot("standard-folders");

        QVERIFY(succeeds({"pin", "icon", "Music", "--symbol", "M"}));
        QCOMPARE(glyphOf(itemAt(music), currentChoices()).standardIcon, QString());
    }

    void aPageShowsItsType()
    {
        copySample(u"document.pdf"_s, u"pages/CV.pdf"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"pages"_s));
        const QImage mark = typeMark(typeOfName(u"CV.pdf"_s), 22, {});
        QVERIFY(appears(dolphin, fileIcon(u"CV.pdf"_s, *currentSettings(), {.size = 22})) && appears(dolphin, mark.copy(0, 0, 16, 22)));
        QVERIFY(succeeds({"config", "set", "typeMark", "false"}) && vanishes(dolphin, mark.copy(0, 0, 16, 22)));
    }

    void theInformationPanelAndTooltipsShowWhatTheViewShows()
    {
        const QString song = copySample(u"song.mp3"_s, u"told/waltz.mp3"_s);
        writePhoto(u"told/holiday.png"_s, Qt::darkGreen);
        for (int number = 0; number < 5; ++number) {
            m_profile.write(u"told/zone %1.txt"_s.arg(number), "So that the folder is no album.");
        }
        const Dolphin dolphin(m_screen, parentPath(song), {.geometry = {0, 0, 1300, 800}});
        dolphin.trigger(u"show_information_panel"_s);
        const auto comesToHold = [&](const QString &widget, const std::function<QImage(int)> &wanted) {
            const auto keep = qScopeGuard([&] { keepScreenshot("panel-and-tooltip"); });
            return eventually([&] {
                const QImage picture = grabWidget(dolphin, widget);
                return !picture.isNull() && !findIcon(picture, wanted(std::min(picture.width(), picture.height())), 6).isEmpty();
            });
        };
        QVERIFY(comesToHold(u"PixmapViewer"_s, [&](int size) { return iconOf(parentPath(song), size); }));
        QVERIFY(appears(dolphin, iconOf(song)));
        pointAt(dolphin, iconOf(song));
        QVERIFY(comesToHold(u"PixmapViewer"_s, [&](int size) { return iconOf(song, size); }));
        QVERIFY(comesToHold(u"KToolTipWidget"_s, [&](int) { return iconOf(song, 128); }));

        // Without previews the view has the photo's icon, and the panel still the photo.
        Screen::xdotool({u"mousemove"_s, u"0"_s, u"0"_s});
        dolphin.trigger(u"show_preview"_s);
        const QImage photosIcon = iconOf(m_profile.path(u"told/holiday.png"_s), 32);
        QVERIFY(appears(dolphin, photosIcon));
        pointAt(dolphin, photosIcon);
        QVERIFY(comesToHold(u"PixmapViewer"_s, [](int) { return patch(Qt::darkGreen, 60); }));
    }
};

QTEST_MAIN(StockFeaturesTest)

#include "stockfeaturestest.moc"
