# UNTESTED: this recipe has not been built on Fedora. Make the source archive with
#   git archive --prefix=scenery-0.3.0/ -o scenery-0.3.0.tar.gz HEAD

Name:           scenery
Version:        0.3.0
Release:        1%{?dist}
Summary:        An icon for every file and a backdrop for every folder in Dolphin
License:        GPL-2.0-or-later AND CC0-1.0
Source0:        %{name}-%{version}.tar.gz

BuildRequires:  cmake extra-cmake-modules gcc-c++ gettext kf6-rpm-macros systemd-rpm-macros
BuildRequires:  cmake(Qt6DBus) cmake(Qt6Sql) cmake(Qt6Widgets)
BuildRequires:  cmake(KF6Config) cmake(KF6CoreAddons) cmake(KF6GuiAddons) cmake(KF6I18n)
BuildRequires:  cmake(KF6IconThemes) cmake(KF6KCMUtils) cmake(KF6KIO) cmake(KF6TextEditor) cmake(KF6WidgetsAddons) cmake(KF6WindowSystem)
BuildRequires:  pkgconfig(cairo) pkgconfig(epoxy) pkgconfig(fftw3f) pkgconfig(libdeflate) pkgconfig(libhwy) pkgconfig(libxxhash)
BuildRequires:  pkgconfig(yaml-0.1)
BuildRequires:  nifticlib-devel pkgconfig(md4c) pkgconfig(md4c-html) pkgconfig(netcdf)
BuildRequires:  pkgconfig(gdal) pkgconfig(hdf5) pkgconfig(libseccomp) udunits2-devel
Requires:       breeze-icon-theme kio-extras qt6-qtsvg
Recommends:     dbus-tools
Enhances:       dolphin kate konsole

%description
Scenery grows an icon from each file's name, so that related names get related
icons, and gives each folder in Dolphin a backdrop of its own.

%prep
%autosetup

%build
%cmake_kf6 -DBUILD_TESTING=OFF
%cmake_build

%install
%cmake_install
find %{buildroot} -type f ! -path '*/man/*' -printf '/%%P\n' >files.list

%files -f files.list
%license LICENSES/*
%doc README.md docs
%{_mandir}/man1/scenery*.1*
%{_mandir}/man8/sceneryd.8*
